// All that the docs' snippets may take for granted: the directives in a block of HTML, and a test runner's `expect`.
import { DialogModule } from 'ngx-parley';
import { TrapFocus } from 'ngx-parley/focus';

export const IMPORTS = [DialogModule, TrapFocus] as const;

declare global {
  function expect(value: unknown): Record<'toBe' | 'toEqual', (expected: unknown) => void>;
}
