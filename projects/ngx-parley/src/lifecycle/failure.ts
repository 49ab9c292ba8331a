/** What an action or a load threw, or why a press was refused. Wrapped, since anything can be thrown. */
export interface Failure {
  readonly error?: unknown;
  /** The label that says it, where nothing was thrown. */
  readonly label?: 'invalidForm';
}

const MAX_LENGTH = 300;
/** Markup, a URL, a path, a stack trace, or JSON. */
const TECHNICAL = /<[a-z!?/]|\w:\/\/|\bwww\.|(^|[\s"'(])\/[a-z]|\n\s+at |^\s*[{[]/i;

/** The dialog shows a failure in place of reporting it, so the developer finds the original in the console. */
export function failureOf(error: unknown): Failure {
  if (typeof ngDevMode === 'undefined' || ngDevMode)
    console.error('ngx-parley: a dialog shows this failure.', error);
  return { error };
}

/** The words that an error has for the user, if it has any. A response is told by its shape, so as not to import it. */
export function messageOf(error: unknown): string | undefined {
  if (typeof error === 'string') return error;
  const {
    status,
    message,
    error: body,
    response,
  } = Object(error) as Record<string, Record<string, unknown> | undefined>;
  // HttpClient's response has the body in `error`. Other clients have it in `response.data`.
  if (typeof status === 'number' && 'headers' in (error as object))
    return status >= 400 ? serverWords(body) : undefined;
  if (typeof response?.['status'] === 'number') return serverWords(response['data']);

  // The browser throws these, for a bug or a dropped connection.
  if ([TypeError, ReferenceError, SyntaxError].some((kind) => error instanceof kind)) return undefined;
  return typeof message === 'string' && !/^Http failure/.test(message) ? message : undefined;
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
