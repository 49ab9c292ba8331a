// How the library sees an overlay that Material has drawn.
import type { OverlayRef } from '@angular/cdk/overlay';
import {
  ChangeDetectionStrategy,
  Component,
  createComponent,
  EnvironmentInjector,
  inject,
  InjectionToken,
  ViewEncapsulation,
  type Injector,
} from '@angular/core';
import { setAttribute, setChildren, type DialogContainer } from 'ngx-parley/private';

/** Carries the stylesheet. */
@Component({
  selector: 'dialog-material-styles',
  template: '',
  styleUrl: './parts.scss',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class MaterialStyles {}

/** Adds the styles once, and keeps them: a stylesheet that comes and goes restyles the whole page. */
const STYLES = new InjectionToken('MaterialStyles', {
  factory: () => createComponent(MaterialStyles, { environmentInjector: inject(EnvironmentInjector) }),
});

/** Material's panel, which holds the content and names itself. */
export function containerIn(overlay: OverlayRef, injector: Injector): DialogContainer {
  const { hostElement: host, backdropElement: backdrop } = overlay;
  const panel = host.querySelector('mat-dialog-container') as HTMLElement;
  const body = panel.querySelector('.mat-mdc-dialog-surface') as HTMLElement;
  const written = new Set<string>();
  injector.get(STYLES);
  setAttribute(host, 'data-shell', true);
  if (backdrop) {
    setAttribute(backdrop, 'data-dialog-part', 'backdrop');
    // With no top layer the CDK puts it beside the host, where it would be sealed with the page.
    host.prepend(backdrop);
  }

  return {
    overlay,
    backdrop,
    root: panel,
    panel,
    body,
    show({ header, content, footer, announcer }) {
      setChildren(body, header, ...content, ...footer);
      setChildren(panel, announcer);
    },
    describe(attributes) {
      // What the library has no value for is left to Material's bindings.
      for (const [name, value] of Object.entries(attributes)) {
        const isOwn = !!value && name !== 'aria-modal' && !(name === 'role' && value === 'dialog');
        if (written.delete(name) || isOwn) setAttribute(panel, name, value);
        if (isOwn) written.add(name);
      }
    },
  };
}
