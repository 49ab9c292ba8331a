// A blank app on the built library and the one third-party library that `?library=` names. Tests bring the templates.
import {
  Component,
  CUSTOM_ELEMENTS_SCHEMA,
  Directive,
  ElementRef,
  ErrorHandler,
  inject,
  provideBrowserGlobalErrorListeners,
  ViewChild,
  ViewContainerRef,
  type AfterViewInit,
} from '@angular/core';
import { FormsModule, NgForm } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import { DialogModule, DialogService } from 'ngx-parley';
import { map, type Observable } from 'rxjs';
import { FRUIT, type Library } from './library';
import * as probes from './probes';

@Component({ selector: 'test-root', template: '' })
class Root {
  readonly outlet = inject(ViewContainerRef);
}

function loadStyle(href: string) {
  return new Promise((onload, onerror) =>
    document.head.append(
      Object.assign(document.createElement('link'), { rel: 'stylesheet', href, onload, onerror }),
    ),
  );
}

async function start(name: string) {
  const library: Library = (await import(`./libraries/${name}.ts`)).default;
  await Promise.all((library.styles ?? []).map(loadStyle));

  const errors: string[] = [];
  const log: string[] = [];
  const starting: unknown[] = [];
  const picked = () => void log.push('picked');
  const app = await bootstrapApplication(Root, {
    providers: [
      provideBrowserGlobalErrorListeners(),
      {
        provide: ErrorHandler,
        useValue: { handleError: (error) => errors.push(`${error?.message ?? error}`) },
      },
      library.providers ?? [],
    ],
  });
  const dialogs = app.injector.get(DialogService);

  @Directive({ selector: '[widget]' })
  class Widget implements AfterViewInit {
    private readonly element: HTMLElement = inject(ElementRef).nativeElement;

    ngAfterViewInit() {
      starting.push(library.widgets[this.element.getAttribute('widget')](this.element, picked));
    }
  }

  let count = 0;
  function component(template: string) {
    class Made {
      declare readonly form?: NgForm;
      readonly fruit = FRUIT;
      readonly picked = picked;
      readonly search = (text: Observable<string>) => text.pipe(map(() => FRUIT));
    }
    ViewChild(NgForm)(Made.prototype, 'form');
    const imports = [DialogModule, FormsModule, Widget, library.imports ?? []];
    return Component({
      selector: `test-made-${count++}`,
      template,
      imports,
      schemas: [CUSTOM_ELEMENTS_SCHEMA],
    })(Made);
  }

  /** Renders a template in the page. */
  function mount(template: string) {
    const ref = (app.components[0].instance as Root).outlet.createComponent(component(template));
    app.tick();
    return ref;
  }

  /** Opens a template in a dialog whose default button is Save. */
  function open(template: string) {
    const ref = dialogs.open(component(template), {
      title: 'Edit',
      position: 'top',
      dirty: false,
      buttons: [{ label: 'Save', kind: 'primary', action: () => log.push('saved') }],
    });
    if (template.includes('ngModel')) ref.update({ form: ref.component.form });
    return ref;
  }

  const started = () => Promise.all(starting).then(() => undefined);
  const toasts = library.toasts?.(app.injector);
  Object.assign(window, { t: { dialogs, errors, log, mount, open, started, toasts, ...probes } });
}

// Tests wait for `t`, so an app that cannot start says why through it.
start(new URLSearchParams(location.search).get('library')).catch((error) =>
  Object.assign(window, { t: { errors: [`The app did not start: ${error}`] } }),
);
