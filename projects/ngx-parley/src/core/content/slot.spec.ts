import { Component, input } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { DomSanitizer } from '@angular/platform-browser';
import { screen } from '@testing-library/dom';
import { html } from 'ngx-parley';
import { defer, of, Subject, throwError } from 'rxjs';
import { button, deferred, panels, press, settle, setup } from '../../../test/helpers';

@Component({ template: '<input aria-label="Name" [value]="name()">' })
class Form {
  name = input.required<string>();
}

const buttons = [
  { label: 'Cancel', cancel: true },
  { label: 'Save', kind: 'primary' },
] as const;

describe('loaded content', () => {
  it('shows the frame at once, and the content once the component and its inputs are there', async () => {
    const [code, inputs] = [deferred<typeof Form>(), deferred<{ name: string }>()];
    const ref = setup().dialogs.open(() => code.promise, {
      title: 'Edit',
      buttons,
      load: () => inputs.promise,
    });
    expect(screen.getByRole('dialog', { name: 'Edit' }).contains(screen.getByRole('status'))).toBe(true);
    expect([ref.busy(), button('Save').disabled, button('Cancel').disabled]).toEqual([true, true, false]);

    code.resolve(Form);
    inputs.resolve({ name: 'Ada' });
    await settle();
    expect([ref.busy(), button('Save').disabled, screen.queryByRole('status')]).toEqual([false, false, null]);
    expect(document.activeElement).toBe(screen.getByDisplayValue('Ada'));

    ref.update({ inputs: { name: 'Grace' } });
    expect(ref.component.name()).toBe('Grace');
  });

  it('offers Retry after a failure', async () => {
    const load = jest.fn().mockRejectedValueOnce(new Error('Offline')).mockResolvedValue({ name: 'Ada' });
    const ref = setup().dialogs.open(Form, { title: 'Edit', buttons, load });
    await settle();
    expect([screen.getByRole('alert').textContent, button('Save').disabled]).toEqual(['Offline', true]);
    press('Retry');
    await settle();
    expect([screen.queryByRole('alert'), ref.component.name()]).toEqual([null, 'Ada']);
  });

  it('aborts the load on closing', async () => {
    const source = new Subject<{ name: string }>();
    let signal: AbortSignal;
    setup().dialogs.open(Form, { title: 'Edit', buttons, load: (abort) => ((signal = abort), source) });
    press('Cancel');
    await settle();
    expect([signal.aborted, source.observed]).toEqual([true, false]);
  });

  it.each([
    [() => Promise.resolve(undefined), /cannot show/],
    [() => Promise.resolve(Form), /requires the input "name"/],
  ])('closes and reports once when what was loaded cannot be shown (%#)', async (loader, message) => {
    const { dialogs, errors } = setup();
    const ref = dialogs.open(loader, { title: 'Edit' });
    await settle();
    expect([ref.closeReason(), panels(), errors.map(String)]).toEqual([
      'error',
      [],
      [expect.stringMatching(message)],
    ]);
  });
});

describe('html', () => {
  it.each([
    ['<b>Bold</b>'],
    [Promise.resolve('<b>Bold</b>')],
    [of('<b>Bold</b>')],
    [async () => '<b>Bold</b>'],
  ])('shows markup that callers can query (%#)', async (source) => {
    const ref = setup().dialogs.open(html(source), { title: 'T' });
    await settle();
    expect(ref.element.querySelector('b').textContent).toBe('Bold');
  });

  it('keeps a form only in SafeHtml, and holds that to the limit too', async () => {
    const { dialogs, errors } = setup();
    const trust = (markup) => TestBed.inject(DomSanitizer).bypassSecurityTrustHtml(markup);
    jest.spyOn(console, 'warn').mockReturnValue();
    const sources = ['<form><input></form>', trust('<form><input></form>'), trust('x'.repeat(5_000_001))];
    const refs = sources.map((source) => dialogs.open(html(source), { title: 'T' }));
    await settle();
    expect(refs.map(({ element }) => !!element.querySelector('form input'))).toEqual([false, true, false]);
    expect(errors[0].message).toContain('over the 5 MB limit');
  });

  it('subscribes again on Retry', async () => {
    const responses = [throwError(() => new Error('503')), of('<b>Bold</b>')];
    setup().dialogs.open(html(defer(() => responses.shift())), { title: 'T' });
    await settle();
    press('Retry');
    await settle();
    expect(screen.getByText('Bold').localName).toBe('b');
  });

  it.each([
    ['é'.repeat(2_500_001), 'over the 5 MB limit'],
    [{ json: true }, "set responseType: 'text'"],
  ])('refuses what it cannot show, with the cause (%#)', async (source, message) => {
    const { dialogs, errors } = setup();
    dialogs.open(html(source as string), { title: 'T' });
    await settle();
    expect(screen.getByRole('alert').textContent).toBe('Something went wrong.');
    expect(errors[0].message).toContain(message);
  });
});
