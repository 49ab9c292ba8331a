import { listen, targetOf, type Undo } from 'ngx-parley/private';
import type { DialogStack } from './stack';

/**
 * Keeps the keys that are pressed in a layer with `containKeys` from the document and the window, until undone. They
 * still pass the body, where the CDK listens for its overlays.
 */
export function containKeys(stack: DialogStack): Undo {
  // Decided first, since the key may close the layer or the widget.
  const decide = (event: KeyboardEvent): void => {
    if (!isForLayerAlone(event, stack)) return;
    const stop = listen(document.documentElement, event.type as 'keydown', (heard) => {
      if (heard === event) event.stopPropagation();
      if (heard === event || !event.eventPhase) stop();
    });
  };
  return listen(window, ['keydown', 'keypress', 'keyup'], decide, true);
}

function isForLayerAlone(event: KeyboardEvent, { layers }: DialogStack): boolean {
  const target = targetOf(event);
  const containing = layers.filter((layer) => layer.settings().containKeys);
  if (!target || !containing.length) return false;
  // What is opened from inside a layer, such as a tooltip dialog, is a part of it.
  const layer = containing.findLast(({ territory }) => territory.whose(target) !== 'page');
  if (!layer) return false;

  // An open widget may listen for its keys at the document.
  const { declared, unnamed } = layer.territory.widgetsFor(event.key, target);
  return !declared.length && !unnamed.length;
}
