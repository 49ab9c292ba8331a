import { hasLayout, setAttribute } from 'ngx-parley/private';

/** An animation that is paused, or in a hidden tab, may never finish. */
const TIMEOUT_MS = 2000;

/** A promise for the end of the elements' own finite animations, or nothing if there is none to wait for. */
export function animationsEnd(
  elements: HTMLElement[],
  counts = (animation: Animation): boolean => !!animation,
): Promise<unknown> | undefined {
  if (!hasLayout() || matchMedia('(prefers-reduced-motion: reduce)').matches) return undefined;
  const running = elements
    .flatMap((element) => element.getAnimations())
    .filter((animation) => animation.playState !== 'finished' && counts(animation))
    .filter((animation) => animation.effect?.getComputedTiming().endTime !== Infinity);
  if (!running.length) return undefined;

  return new Promise((resolve) => {
    const timer = setTimeout(resolve, TIMEOUT_MS);
    void Promise.allSettled(running.map((animation) => animation.finished)).then(() => {
      clearTimeout(timer);
      resolve(undefined);
    });
  });
}

/** Calls back once the entry animations that the app has written have played, or at once if there is none. */
export function afterEntry(elements: HTMLElement[], callback: () => void): void {
  const isApps = (animation: Animation): boolean =>
    animation instanceof CSSAnimation && animation.animationName !== 'dialog-in';
  const entry = animationsEnd(elements, isApps);
  if (!entry) return callback();
  // The default animation would otherwise begin when the app's rule no longer applies.
  const animated = elements.filter((element) => element.getAnimations().some(isApps));
  void entry.then(() => {
    for (const element of animated) setAttribute(element, 'data-entered', true);
    callback();
  });
}

/** With no animation, a dialog waits only until those who await its result have had their turn. */
export async function afterResult(result: Promise<unknown>): Promise<void> {
  await result;
  await result;
}
