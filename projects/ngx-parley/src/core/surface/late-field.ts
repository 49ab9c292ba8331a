import { firstTabbable } from 'ngx-parley/focus';
import { combine, descendants, isField, listen, matches, watchTree, type Undo } from 'ngx-parley/private';

/** The first field that Tab would reach. */
export const firstField = (body: HTMLElement): HTMLElement | null => firstTabbable(body, { filter: isField });

/**
 * Calls back when content that had no field gets one, as it does once it has fetched its record. It gives up when it is
 * undone, when focus moves, and when the user works the content, which may be what brings the field.
 */
export function awaitField(
  panel: HTMLElement,
  body: HTMLElement,
  onField: () => void,
  isWanted = (): boolean => true,
): Undo {
  const onChange = (): void => {
    if (!isWanted() || !firstField(body)) return;
    stop();
    onField();
  };
  const tree = watchTree(panel, onChange, { attributes: ['hidden', 'disabled', 'inert', 'class', 'style'] });
  for (const { shadowRoot } of descendants(body))
    if (shadowRoot instanceof ShadowRoot) tree.include(shadowRoot);
  const stop = combine(
    tree.stop,
    listen(panel, 'focusout', ({ relatedTarget }) => {
      // With none, the window was left, or what had focus has been replaced.
      if (relatedTarget && relatedTarget !== panel) stop();
    }),
    // Enter in a form clicks its submit button.
    listen(
      body,
      'click',
      ({ detail, target }) =>
        (detail || !matches(target as Element, '[type=submit],button:not([type])')) && stop(),
      true,
    ),
  );
  return stop;
}
