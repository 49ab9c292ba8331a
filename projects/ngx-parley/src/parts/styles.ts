import {
  ChangeDetectionStrategy,
  Component,
  createComponent,
  EnvironmentInjector,
  InjectionToken,
  ViewEncapsulation,
  type Injector,
  type Type,
} from '@angular/core';

/** Carries the stylesheet, so that Angular adds it to the page with the app's nonce. */
@Component({
  selector: 'dialog-styles',
  template: '',
  styleUrls: ['./structure.scss', './look.scss'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DialogStyles {}

const LOADED = new InjectionToken('DialogStyles', { factory: () => new Set<Type<unknown>>() });

/** Adds a component's styles once, and keeps them: a stylesheet that comes and goes restyles the whole page. */
export function useStyles(injector: Injector, carrier: Type<unknown>): void {
  const loaded = injector.get(LOADED);
  if (loaded.has(carrier)) return;
  loaded.add(carrier);
  createComponent(carrier, { environmentInjector: injector.get(EnvironmentInjector) });
}
