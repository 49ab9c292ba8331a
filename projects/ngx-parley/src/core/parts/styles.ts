import {
  ChangeDetectionStrategy,
  Component,
  createComponent,
  EnvironmentInjector,
  InjectionToken,
  Injector,
  RendererFactory2,
  untracked,
  ViewEncapsulation,
  type ComponentRef,
  type Type,
} from '@angular/core';
import { APP_CONFIG } from 'ngx-parley/startup';

/** Carries the stylesheet, so that Angular adds it to the page with the app's nonce. */
@Component({
  selector: 'dialog-styles',
  template: '',
  styleUrls: ['./placement.scss', './structure.scss', './look.scss'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DialogStyles {}

const LOADED = new InjectionToken('DialogStyles', {
  factory: () => new Map<Type<unknown>, { layer?: string; styles: ComponentRef<unknown> }>(),
});

/**
 * Adds a component's styles once, and keeps them: a stylesheet that comes and goes restyles the whole page. They go in
 * the app's `cssLayer`, but for the first few that are `unlayered`.
 */
export function useStyles(injector: Injector, carrier: Type<unknown>, { unlayered = 0 } = {}): void {
  const loaded = injector.get(LOADED);
  const layer = untracked(injector.get(APP_CONFIG).settings).cssLayer;
  const before = loaded.get(carrier);
  // The layer changes only if a configuration arrives after its first download has failed.
  if (before && before.layer === layer) return;
  loaded.set(carrier, { layer, styles: addStyles(injector, carrier, layer, unlayered) });
  before?.styles.destroy();
}

function addStyles(
  injector: Injector,
  carrier: Type<unknown>,
  layer: string | undefined,
  unlayered: number,
): ComponentRef<unknown> {
  const wrap = (sheet: string, index: number): string =>
    layer && index >= unlayered ? `@layer ${layer}{${sheet}}` : sheet;
  const renderers = injector.get(RendererFactory2);
  const wrapping: RendererFactory2 = {
    // Angular keeps one renderer for each id.
    createRenderer: (host, type) =>
      renderers.createRenderer(
        host,
        type && { ...type, id: type.id + (layer ?? ''), styles: type.styles.map(wrap) },
      ),
  };
  return createComponent(carrier, {
    environmentInjector: injector.get(EnvironmentInjector),
    elementInjector: Injector.create({ providers: [{ provide: RendererFactory2, useValue: wrapping }] }),
  });
}
