import { ErrorHandler, type EnvironmentInjector } from '@angular/core';
import { APP_CONFIG } from './config';
import { isCancellation, settle } from './outcome';
import { messageOf } from './words';

/** A helper's options, as far as the browser's own dialog can use them. */
interface Question extends Record<string, unknown> {
  value?: string;
  type?: string;
  autocomplete?: string;
  required?: boolean;
  maxLength?: number;
  validate?(...args: unknown[]): unknown;
  action?(...args: unknown[]): unknown;
}

/** The browser's dialog has one line of plain text for an answer, and two buttons. */
const NOT_OFFERED = ['multiline', 'denyLabel', 'headerContent', 'footerContent'];
const SECRET = /password|one-time-code|cc-/;

/**
 * Stands in for a helper that cannot be shown. The browser asks, if it can ask all of the question and that is for no
 * secret, and asks again while the answer is refused. Otherwise this calls `onUnasked`, and gives the answer to a cancel.
 */
export async function askNatively(
  app: EnvironmentInjector,
  kind: 'alert' | 'confirm' | 'prompt',
  given: string | object,
  onUnasked?: () => void,
): Promise<unknown> {
  const question = (typeof given === 'string' ? { message: given } : given) as Question;
  const cancelled = { alert: undefined, confirm: question['denyLabel'] ? null : false, prompt: null }[kind];
  const parts = ['title', 'message', 'label'].map((name) => textOf(question[name])).filter(Boolean);
  const isWhole =
    parts.length > 0 &&
    parts.every((part) => typeof part === 'string') &&
    !NOT_OFFERED.some((name) => question[name]);
  if (!globalThis.document || app.destroyed) return cancelled;
  if (!isWhole || SECRET.test(`${question.type} ${question.autocomplete}`)) {
    onUnasked?.();
    return cancelled;
  }

  let { value } = question;
  let problem: unknown;
  for (;;) {
    const texts = [...parts, problem].filter((text) => typeof text === 'string');
    const answer = window[kind](texts.join('\n\n'), value);
    if (answer !== true && typeof answer !== 'string') return cancelled;
    if (answer !== true) value = answer;
    problem = await refusal(app, question, answer);
    if (!problem) return answer;
  }
}

/** Why an answer is not accepted, or `true` if there are no words for that. */
async function refusal(
  app: EnvironmentInjector,
  question: Question,
  answer: string | true,
): Promise<unknown> {
  const { signal } = new AbortController();
  const args = answer === true ? [signal] : [answer, signal];
  const label = (name: string, english: string): string => app.get(APP_CONFIG).label(name, english)();
  try {
    if (answer !== true && !fits(answer, question)) return label('invalid', 'Enter a valid value.');
    const problem = await settle(question.validate?.(...args));
    // The one symbol that an action gives is KEEP_OPEN.
    return problem || typeof (await settle(question.action?.(...args), signal, true)) === 'symbol';
  } catch (error) {
    if (isCancellation(error)) return true;
    if (!messageOf(error)) app.get(ErrorHandler).handleError(error);
    return messageOf(error) || label('error', 'Something went wrong.');
  }
}

function fits(text: string, { type = 'text', required, maxLength = Infinity }: Question): boolean {
  const field = Object.assign(document.createElement('input'), { type, step: 'any', required, value: text });
  // A field drops what is no number or no date.
  return field.validity.valid && !field.value === !text && text.length <= maxLength;
}

/** A function may be what kept our own dialog from rendering. */
function textOf(part: unknown): unknown {
  try {
    return typeof part === 'function' ? part() : part;
  } catch {
    return part;
  }
}
