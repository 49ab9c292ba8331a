import fc from 'fast-check';

const step = fc.record({
  type: fc.oneof(
    { weight: 4, arbitrary: fc.constant('open' as const) },
    {
      weight: 8,
      arbitrary: fc.constantFrom(
        'close',
        'dismiss',
        'update',
        'ok',
        'cancel',
        'escape',
        'outside',
        'finish work',
      ),
    },
    { weight: 1, arbitrary: fc.constantFrom('destroy owner', 'navigate', 'close all') },
  ),
  /** Chooses among the open dialogs, or the pending work. */
  pick: fc.nat(59),
  kind: fc.constantFrom(
    ...(['modal', 'drawer', 'window', 'template', 'loaded', 'declarative', 'tooltip'] as const),
    ...(['alert', 'confirm', 'prompt', 'progress', 'flow'] as const),
  ),
  guard: fc.constantFrom('none', 'refuses', 'slow', 'asks'),
  action: fc.constantFrom('none', 'slow', 'cancellable'),
  outcome: fc.constantFrom('yes', 'no', 'fail'),
});

export type Step = typeof step extends fc.Arbitrary<infer T> ? T : never;

export const MAX_STEPS = 50;
export const sequences = fc.array(step, { minLength: 1, maxLength: MAX_STEPS, size: 'max' });
