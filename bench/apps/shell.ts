import {
  ChangeDetectionStrategy,
  Component,
  type EnvironmentProviders,
  type Injector,
  type Type,
} from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { providers, Root } from './root';

/** What every library is asked to open. */
@Component({
  selector: 'bench-form',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form>
      <p>
        <label>Name <input name="name" /></label>
      </p>
      <p>
        <label>Email <input name="email" /></label>
      </p>
      <p>
        <label>Phone <input name="phone" /></label>
      </p>
      <p>
        <label>Street <input name="street" /></label>
      </p>
      <p>
        <label>City <input name="city" /></label>
      </p>
      <p>
        <label>Country <input name="country" /></label>
      </p>
      <button type="button">Save</button>
    </form>
  `,
})
class Form {
  constructor() {
    forms.push(new WeakRef(this));
  }
}

const forms: WeakRef<Form>[] = [];

/** Opens the form, and returns a function that closes it. */
export type Open = (form: Type<unknown>) => () => void;

/** Starts an app that differs from the others only in `connect`. */
export async function start(
  connect: (injector: Injector) => Open,
  more: EnvironmentProviders[] = [],
): Promise<void> {
  const app = await bootstrapApplication(Root, { providers: [...providers, ...more] });
  const open = connect(app.injector);
  Object.assign(window, { bench: { open: () => open(Form), render: () => app.tick(), forms } });
}
