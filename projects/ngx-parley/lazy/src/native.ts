import type { ChoiceOptions, PromptOptions } from 'ngx-parley';
import { askNatively } from 'ngx-parley/startup';
import type { Observable } from 'rxjs';

type Question = Partial<Omit<ChoiceOptions, 'action'> & PromptOptions>;

/** Stands in for a helper with the browser's own dialog. It asks again for as long as a check or the action refuses the answer. */
export async function askInstead<R>(
  kind: 'alert' | 'confirm' | 'prompt',
  given: string | object,
): Promise<R> {
  const options: Question = typeof given === 'string' ? { message: given } : given;
  const { signal } = new AbortController();
  const { title, message, label, value, required, maxLength = Infinity, denyLabel } = options;

  async function refusal(answer: string | true): Promise<unknown> {
    const args = (answer === true ? [signal] : [answer, signal]) as [string, AbortSignal];
    try {
      const isUnfit = (required && !`${answer}`.trim()) || `${answer}`.length > maxLength;
      const problem = isUnfit || (await settle(options.validate?.(...args)));
      // The one symbol that an action gives is KEEP_OPEN.
      return problem || typeof (await settle(options.action?.(...args))) === 'symbol';
    } catch (error) {
      // A failed request is no `Error`, and so its message, which holds the URL, is left out.
      return (error instanceof Error && error.message) || true;
    }
  }

  const answer = await askNatively({ kind, parts: [title, message, label], value, refusal });
  return (denyLabel && !answer ? null : answer) as R;
}

async function settle(outcome: unknown): Promise<unknown> {
  let last = await outcome;
  const given = last as Partial<Observable<unknown>> | undefined;
  if (given?.subscribe) {
    last = undefined;
    await given.forEach?.((value) => {
      last = value;
    });
  }
  return last;
}
