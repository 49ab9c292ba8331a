const MAX_LENGTH = 300;
/** Markup, a URL, a path, a stack trace, or JSON. */
const TECHNICAL = /<[a-z!?/]|\w:\/\/|\bwww\.|(^|[\s"'(])\/[a-z]|\n\s+at |^\s*[{[]/i;
/** The browser and RxJS throw these, for a bug, a dropped connection or a timeout. */
const BUILT_IN = /^(Type|Reference|Syntax|Range|URI|Empty|Timeout)Error$/;
/** How Angular's messages begin, and ours. */
const FOR_DEVELOPERS = /^(NG\d|Http failure|Resource (is currently|returned an)|ngx-parley:)/;

/** The words that an error has for the user, if it has any. A response is told by its shape, so as not to import it. */
export function messageOf(error: unknown): string | undefined {
  if (typeof error === 'string') return error;
  const { name, message, response, headers, error: body, status = response?.status } = Object(error);
  // A server's fault is not the user's to read.
  if (status >= 500) return undefined;
  // HttpClient's response has the body in `error`. Other clients have it in `response.data`.
  if (typeof status === 'number' && (headers || response))
    return status >= 400 ? serverWords(response ? response.data : body) : undefined;

  const isTechnical = BUILT_IN.test(name) || error instanceof DOMException || FOR_DEVELOPERS.test(message);
  return typeof message === 'string' && !isTechnical ? message : undefined;
}

function serverWords(body: unknown): string | undefined {
  if (typeof body === 'string') {
    try {
      const parsed: unknown = JSON.parse(body);
      return serverWords(parsed);
    } catch {
      return body.length > MAX_LENGTH ? undefined : readable(body);
    }
  }
  const { detail, message, title, error } = Object(body) as Record<string, unknown>;
  // An `Error` in that place is the client's own, about a body that it could not parse.
  const nested = error instanceof Error ? undefined : Object(error).message;
  return [detail, message, title, error, nested].map(readable).find(Boolean);
}

function readable(words: unknown): string | undefined {
  const text = [words]
    .flat()
    .filter((part) => typeof part === 'string')
    .join('\n')
    .trim();
  if (TECHNICAL.test(text)) return undefined;
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH - 1)}…` : text;
}
