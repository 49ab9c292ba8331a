import { setAttributes, setChildren, type DialogContainer } from 'ngx-parley/private';
import { createPart } from '../parts/parts';

/** The library's own box: a panel with a scrolling body, in the area that it is laid out in. */
export function createContainer(): DialogContainer {
  const panel = document.createElement('div');
  const body = createPart('body', 'div', { tabindex: '-1' });
  return {
    root: setChildren(createPart('area'), panel),
    panel,
    body,
    show({ header, content, footer, announcer }) {
      setChildren(panel, header, setChildren(body, ...content), ...footer, announcer);
    },
    describe: (attributes) => setAttributes(panel, attributes),
    check() {
      if (panel.matches('[aria-label],[aria-labelledby]')) return;
      console.warn(
        'ngx-parley: this dialog has no name. Give it a `title`, an `ariaLabel` or a `dialogTitle`.',
      );
    },
  };
}
