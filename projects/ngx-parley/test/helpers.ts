import {
  ChangeDetectionStrategy,
  Component,
  Directive,
  ErrorHandler,
  TemplateRef,
  viewChild,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { fireEvent, screen } from '@testing-library/dom';
import { DialogModule, DialogService, injectDialogRef } from 'ngx-parley';

@Component({ selector: 'test-plain', template: '<button>Inside</button>' })
export class Plain {
  readonly ref = injectDialogRef();
}

/** The service, and the errors that reach `ErrorHandler`. */
export function setup(...providers) {
  const errors: Error[] = [];
  TestBed.configureTestingModule({
    providers: [
      { provide: ErrorHandler, useValue: { handleError: (error) => errors.push(error) } },
      providers,
    ],
  });
  return { dialogs: TestBed.inject(DialogService), errors };
}

@Directive()
class Host {
  readonly template = viewChild('template', { read: TemplateRef });
}

let pages = 0;

/** Renders a template with every directive imported. `#template` in it is returned too. */
export function render(template: string, members = {}, metadata = {}) {
  const Page = Component({
    selector: `test-page-${pages++}`,
    template,
    imports: [DialogModule],
    // Angular 22 makes OnPush the default.
    changeDetection: ChangeDetectionStrategy.Default,
    ...metadata,
  })(class extends Host {});
  const fixture = TestBed.createComponent<Host>(Page);
  Object.assign(fixture.componentInstance, members);
  fixture.detectChanges();
  return { fixture, page: fixture.componentInstance, template: fixture.componentInstance.template() };
}

export const panels = () => [...document.querySelectorAll<HTMLElement>('[data-dialog-part=panel]')];
export const button = (name: string) => screen.getByRole<HTMLButtonElement>('button', { name });
export const press = (name: string) => button(name).click();
export const key = (key: string, init = {}) => fireEvent.keyDown(document.activeElement, { key, ...init });
export const type = (text: string) =>
  fireEvent.input(screen.getByRole('textbox'), { target: { value: text } });

/** Lets promises and change detection catch up. */
export async function settle() {
  for (let i = 0; i < 20; i++) await Promise.resolve();
  TestBed.tick();
}

export function deferred<T = void>() {
  let resolve: (value: T) => void, reject: (error: unknown) => void;
  const promise = new Promise<T>((...settlers) => ([resolve, reject] = settlers));
  return { promise, resolve, reject };
}

/** Needs fake timers. The function that it returns lets time pass, and gives what the open dialog has said since. */
export function listenToAnnouncer(politeness = 'polite') {
  const said: string[] = [];
  const observer = new MutationObserver((changes) => {
    // Chromium has a region read whole when it changes.
    for (const { target } of changes) if (target.textContent) said.push(target.textContent.trim());
  });
  for (const region of panels()[0].querySelectorAll(`[aria-live=${politeness}]`))
    observer.observe(region, { childList: true });

  return async (ms: number) => {
    await settle();
    await jest.advanceTimersByTimeAsync(ms);
    return said.splice(0);
  };
}
