import { APPS_OWN, DialogHarness, part } from './dialog-harness';

/** Works an alert, confirm, prompt or progress dialog, whatever its labels are. */
export class MessageHarness extends DialogHarness {
  static override hostSelector = `${DialogHarness.hostSelector}[data-kind]`;

  /** Which helper opened the dialog. */
  async getKind(): Promise<'alert' | 'confirm' | 'prompt' | 'progress'> {
    return (await (await this.host()).getAttribute('data-kind')) as 'alert';
  }

  /** Clicks OK. */
  ok(): Promise<void> {
    return this.#click(':last-child', ':not([data-cancel])');
  }

  /** Clicks a confirm's third choice. */
  deny(): Promise<void> {
    return this.#click('[data-align=start]');
  }

  /** Clicks Cancel. */
  cancel(): Promise<void> {
    return this.#click('*', '[data-cancel]');
  }

  /** The text in a prompt's field. */
  async getValue(): Promise<string> {
    return (await this.locatorFor(part('field'))()).getProperty<string>('value');
  }

  /** A progress dialog's value as last drawn, or null while it is indeterminate. */
  async getProgress(): Promise<number | null> {
    const value = await (await this.locatorFor(part('progress'))()).getAttribute('aria-valuenow');
    return value === null ? null : Number(value);
  }

  async #click(place: string, mark = ''): Promise<void> {
    const child = `${part('footer')} > ${place}`;
    await (
      await this.locatorFor(`${child}${part('button')}${mark}`, `${child} ${APPS_OWN}${mark}`)()
    ).click();
  }
}
