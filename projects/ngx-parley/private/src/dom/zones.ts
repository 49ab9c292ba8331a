/** Runs work in no zone at all: neither in Angular's, nor in that of a test. */
export function outsideZones<T>(work: () => T): T {
  const { Zone } = globalThis as { Zone?: { root: { run(work: () => T): T } } };
  return Zone ? Zone.root.run(work) : work();
}

/** Calls back before the next real frame, which a test in `fakeAsync` neither winds on nor has to wait for. */
export const nextFrame = (callback: () => void): number =>
  outsideZones(() => requestAnimationFrame(callback));
