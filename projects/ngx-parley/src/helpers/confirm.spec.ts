import { Component } from '@angular/core';
import { screen } from '@testing-library/dom';
import { html, KEEP_OPEN } from 'ngx-parley';
import { button, key, panels, press, render, settle, setup } from '../../test/helpers';

describe('alert and confirm', () => {
  it.each(['alert', 'confirm'])(
    '%s is an alertdialog, described by its message, that an outside click leaves open',
    (kind) => {
      const ref = setup().dialogs[kind]({ title: 'Title', message: 'Message' });
      document.querySelector<HTMLElement>('[data-dialog-part=backdrop]').click();
      expect(screen.getByRole('alertdialog', { name: 'Title', description: 'Message' })).toBe(ref.element);
      expect(document.activeElement).toBe(button('OK'));
    },
  );

  it('has a name without a title', () => {
    setup().dialogs.alert('Saved');
    expect(screen.getByRole('alertdialog', { name: 'Notice', description: 'Saved' })).toBeTruthy();
  });

  it('gives true for OK and for nothing else', async () => {
    const { dialogs } = setup();
    const ways = [
      () => press('OK'),
      () => press('Cancel'),
      () => press('Close'),
      () => key('Escape'),
      () => dialogs.closeAll(),
    ];
    const answers = [];
    for (const answer of ways) {
      const ref = dialogs.confirm({ title: 'Sure?' });
      answer();
      answers.push(await ref);
    }
    expect(answers).toEqual([true, false, false, false, false]);
  });

  it('starts a dangerous one on Cancel, and Enter elsewhere does not confirm it', () => {
    const ref = setup().dialogs.confirm({ message: 'Delete?', okLabel: 'Delete', danger: true });
    expect([document.activeElement, button('Delete').dataset['kind']]).toEqual([button('Cancel'), 'danger']);
    ref.element.focus();
    key('Enter');
    expect(ref.state()).toBe('open');
  });

  it.each([
    ['Save', true],
    ["Don't save", false],
    ['Cancel', null],
  ])('with a third choice, %s gives %p', async (label, expected) => {
    const ref = setup().dialogs.confirm({ message: 'Save?', okLabel: 'Save', denyLabel: "Don't save" });
    press(label);
    expect(await ref).toBe(expected);
  });

  it('runs an action on OK, and gives true whatever that returns', async () => {
    const action = jest.fn().mockResolvedValueOnce(KEEP_OPEN).mockResolvedValue(null);
    const ref = setup().dialogs.confirm({ message: 'Delete?', action });
    press('OK');
    await settle();
    expect(ref.state()).toBe('open');
    press('OK');
    expect(await ref).toBe(true);
  });

  it('shows every string as text', () => {
    const markup = '<img src=x>';
    const { dialogs } = setup();
    const labels = { title: markup, message: markup, okLabel: markup, cancelLabel: markup };
    dialogs.confirm({ ...labels, denyLabel: markup });
    dialogs.prompt({ ...labels, label: markup, placeholder: markup, value: markup, validate: () => markup });
    key('Enter');
    dialogs.progress({ ...labels, cancellable: true });
    expect(document.querySelector('img')).toBeNull();
    expect(screen.getAllByText(markup)).toHaveLength(14);
  });

  it('takes a template or html() for a message', () => {
    const { dialogs } = setup();
    const { template } = render('<ng-template #template><b>Template</b></ng-template>');
    dialogs.alert({ message: template });
    expect(screen.getByRole('alertdialog', { description: 'Template' })).toBeTruthy();
    dialogs.alert({ message: html('<i>Markup</i>') });
    expect(screen.getByRole('alertdialog', { description: 'Markup' }).querySelector('i')).toBeTruthy();
  });

  it('draws a different icon for each name, or a custom one', () => {
    @Component({ template: '★' })
    class Star {}
    const { dialogs } = setup();
    const icons = (['info', 'success', 'warning', 'error', Star] as const).map(
      (icon) =>
        dialogs.alert({ title: 'T', icon }).element.querySelector('[data-dialog-part=icon]').innerHTML,
    );
    expect([new Set(icons).size, icons[4]]).toEqual([5, expect.stringContaining('★')]);
  });

  it('refuses what is neither text nor options', () => {
    expect(() => setup().dialogs.confirm(undefined)).toThrow(
      'confirm() takes a string or an options object, but got undefined',
    );
  });
});

describe('a helper that cannot render', () => {
  const broken = { title: 'Title', message: 'Message', container: '#nowhere' };

  it("reports the error and asks with the browser's own dialog", async () => {
    const { dialogs, errors } = setup();
    const alert = jest.spyOn(window, 'alert').mockReturnValue();
    jest.spyOn(window, 'confirm').mockReturnValueOnce(true).mockReturnValueOnce(false);
    const action = jest.fn();
    await dialogs.alert(broken);
    expect([await dialogs.confirm({ ...broken, action }), await dialogs.confirm(broken)]).toEqual([
      true,
      false,
    ]);
    expect([alert.mock.calls, action.mock.calls.length, errors.length, panels()]).toEqual([
      [['Title\n\nMessage']],
      1,
      3,
      [],
    ]);
  });

  it.each([
    ['confirm', 'a template', () => ({ message: render('<ng-template #template />').template }), false],
    ['confirm', 'html()', () => ({ message: html('<b>All</b> of them?') }), false],
    ['confirm', 'no text', () => ({ title: undefined, message: undefined }), false],
    ['confirm', 'a third choice', () => ({ denyLabel: 'No' }), null],
    ['prompt', 'a password', () => ({ type: 'password' }), null],
    ['prompt', 'a one-time code', () => ({ autocomplete: 'one-time-code' }), null],
    ['prompt', 'several lines', () => ({ multiline: true }), null],
  ])(
    'a %s with %s is cancelled and reported, and the browser does not ask',
    async (kind, _, more, answer) => {
      const { dialogs, errors } = setup();
      const ask = jest.spyOn(window, kind as 'confirm').mockReturnValue(true);
      const action = jest.fn();
      expect(await dialogs[kind]({ ...broken, ...more(), action })).toBe(answer);
      expect([ask.mock.calls, action.mock.calls, errors.length]).toEqual([[], [], 1]);
    },
  );

  it('still validates a prompt', async () => {
    const prompt = jest.spyOn(window, 'prompt').mockReturnValueOnce('a').mockReturnValueOnce('abc');
    const validate = (text) => (text.length < 3 ? 'Too short' : null);
    expect(await setup().dialogs.prompt({ ...broken, validate })).toBe('abc');
    expect(prompt.mock.calls[1]).toEqual([expect.stringContaining('Too short'), 'a']);
  });
});
