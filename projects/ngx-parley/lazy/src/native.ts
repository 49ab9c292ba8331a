import { isSignal } from '@angular/core';
import type { ChoiceOptions, PromptOptions } from 'ngx-parley';
import type { Observable } from 'rxjs';

type Question = Partial<Omit<ChoiceOptions, 'action'> & PromptOptions>;

/** Asks with the browser's own dialog. It asks again for as long as a check or the action refuses the answer. */
export async function askNatively<R>(
  kind: 'alert' | 'confirm' | 'prompt',
  given: string | object,
): Promise<R> {
  const options: Question = typeof given === 'string' ? { message: given } : given;
  const { signal } = new AbortController();

  let { value } = options;
  let problem: unknown;

  for (;;) {
    const parts = [options.title, options.message, options.label, problem].map((part) =>
      isSignal(part) ? part() : part,
    );
    const answer = window[kind](parts.filter((part) => part && typeof part === 'string').join('\n\n'), value);
    if (answer !== true && typeof answer !== 'string') return (options.denyLabel ? null : answer) as R;
    value = `${answer}`;
    const args = (answer !== true ? [answer, signal] : [signal]) as [string, AbortSignal];
    try {
      problem = (options.required && !value.trim()) || (await settle(options.validate?.(...args)));
      // The one symbol that an action gives is KEEP_OPEN.
      if (!problem && typeof (await settle(options.action?.(...args))) !== 'symbol') return answer as R;
    } catch (error) {
      // A failed request is no `Error`, and so its message, which holds the URL, is left out.
      problem = error instanceof Error && error.message;
    }
  }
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
