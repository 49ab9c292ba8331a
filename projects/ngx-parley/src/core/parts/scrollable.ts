import { CdkScrollable } from '@angular/cdk/scrolling';
import { ElementRef, Injector, Renderer2, RendererFactory2, type Provider } from '@angular/core';
import type { Undo } from 'ngx-parley/private';

/** Makes an element a `CdkScrollable` until undone, so that lists follow their fields and drop lists scroll it. */
export function makeScrollable(element: HTMLElement, parent: Injector, providers: Provider[] = []): Undo {
  const injector = Injector.create({
    parent,
    providers: [
      CdkScrollable,
      { provide: ElementRef, useValue: new ElementRef(element) },
      { provide: Renderer2, useValue: parent.get(RendererFactory2).createRenderer(null, null) },
      providers,
    ],
  });
  injector.get(CdkScrollable).ngOnInit();
  return () => injector.destroy();
}
