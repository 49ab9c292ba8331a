import { isSignal } from '@angular/core';

/** A question for the browser's own dialog. */
export interface NativeQuestion {
  readonly kind: 'alert' | 'confirm' | 'prompt';
  /** Its paragraphs. What is no text is left out. */
  readonly parts: unknown[];
  /** The text that a prompt starts with. */
  readonly value?: string;
  /** Is given OK, or a prompt's text. To have it asked again, it gives why, or `true` if it cannot say. */
  refusal(answer: string | true): Promise<unknown>;
}

/** Asks with the browser's own dialog, for when ours cannot be had. Gives the answer that was accepted, or a cancel. */
export async function askNatively({ kind, parts, value, refusal }: NativeQuestion): Promise<unknown> {
  let problem: unknown;
  for (;;) {
    const texts = [...parts, problem].map((part) => (isSignal(part) ? part() : part));
    const answer = window[kind](texts.filter((text) => text && typeof text === 'string').join('\n\n'), value);
    if (answer !== true && typeof answer !== 'string') return answer;
    value = `${answer}`;
    problem = await refusal(answer);
    if (!problem) return answer;
  }
}
