import { screen } from '@testing-library/dom';
import { provideDialogs } from 'ngx-parley/lazy';
import { de } from 'ngx-parley/locales';
import { deferred, key, press, settle, setup, type } from '../../test/helpers';

const field = (query = {}) => screen.getByRole<HTMLInputElement>('textbox', query);

describe('prompt', () => {
  it('starts in its field, named by the message, with the value selected', () => {
    setup().dialogs.prompt({ message: 'Name', value: 'a.txt', placeholder: 'File name' });
    const input = field({ name: 'Name' });
    expect([document.activeElement, input.selectionStart, input.selectionEnd, input.placeholder]).toEqual([
      input,
      0,
      5,
      'File name',
    ]);
  });

  it('prefers a label, and takes an input type', () => {
    setup().dialogs.prompt({ message: 'We never share it.', label: 'Email', type: 'email' });
    expect(field({ name: 'Email' }).type).toBe('email');
  });

  it.each(['', '  spaced  ', '<b>0</b>'])('gives %p back exactly', async (text) => {
    const ref = setup().dialogs.prompt({ message: 'Name', value: 'old' });
    type(text);
    key('Enter');
    expect(await ref).toBe(text);
  });

  it('gives null when cancelled', async () => {
    const ref = setup().dialogs.prompt({ message: 'Name', value: 'old' });
    key('Escape');
    expect(await ref).toBeNull();
  });

  it('submits several lines on Ctrl+Enter only', async () => {
    const ref = setup().dialogs.prompt({ message: 'Note', multiline: true });
    type('one\ntwo');
    key('Enter');
    expect(ref.state()).toBe('open');
    key('Enter', { ctrlKey: true });
    expect(await ref).toBe('one\ntwo');
  });

  it.each([
    [{ required: true }, 'Enter a value.'],
    [{ validate: () => 'Taken' }, 'Taken'],
    [{ validate: async () => 'Taken' }, 'Taken'],
  ])('ties an error to the field, until the text changes (%#)', async (options, message) => {
    setup().dialogs.prompt({ message: 'Name', ...options });
    press('OK');
    await settle();
    expect([
      field({ description: message }).getAttribute('aria-invalid'),
      screen.getByRole('alert').textContent,
    ]).toEqual(['true', message]);
    type('x');
    expect([field().getAttribute('aria-invalid'), screen.getByRole('alert').textContent]).toEqual([null, '']);
  });

  it.each([
    ['email', 'ada', de.invalidEmail],
    ['url', 'ada', de.invalidUrl],
    ['email', '', de.required],
  ] as const)('words the error for the %s %p from the labels', (type, value, message) => {
    setup(provideDialogs({ labels: de })).dialogs.prompt({ message: 'Wohin?', type, value, required: true });
    key('Enter');
    expect(screen.getByRole('alert').textContent).toBe(message);
  });

  it.each([null, 'Taken'])('ignores the verdict %p on text that has since changed', async (verdict) => {
    const slow = deferred<string | null>();
    const ref = setup().dialogs.prompt({
      message: 'Name',
      validate: (text) => (text === 'old' ? slow.promise : null),
    });
    type('old');
    key('Enter');
    type('new');
    slow.resolve(verdict);
    await settle();
    expect([ref.state(), screen.getByRole('alert').textContent]).toEqual(['open', '']);
    key('Enter');
    expect(await ref).toBe('new');
  });

  it('can be cancelled during validation, but not during its action', async () => {
    const { dialogs } = setup();
    const never = () => deferred<null>().promise;
    const validating = dialogs.prompt({ message: 'Name', validate: never });
    key('Enter');
    key('Escape');
    const acting = dialogs.prompt({ message: 'Name', validate: async () => null, action: never });
    key('Enter');
    await settle();
    key('Escape');
    expect([await validating, acting.state(), field().readOnly]).toEqual([null, 'open', true]);
  });

  it('keeps the text when its action fails', async () => {
    const action = jest.fn().mockRejectedValueOnce(new Error('Offline')).mockResolvedValue(undefined);
    const ref = setup().dialogs.prompt({ message: 'Name', action });
    type('Ada');
    key('Enter');
    await settle();
    expect([screen.getByText('Offline').getAttribute('role'), field().value, field().readOnly]).toEqual([
      'alert',
      'Ada',
      false,
    ]);
    key('Enter');
    expect([await ref, action.mock.calls[1][0]]).toEqual(['Ada', 'Ada']);
  });
});

it('takes maxLength and inputMode, and refuses a first value that is too long', async () => {
  const ref = setup().dialogs.prompt({ title: 'PIN', value: '12345', maxLength: 4, inputMode: 'numeric' });
  expect(['maxlength', 'inputmode'].map((name) => field().getAttribute(name))).toEqual(['4', 'numeric']);
  press('OK');
  expect(screen.getByRole('alert').textContent).toBe('Enter a valid value.');
  type('1234');
  press('OK');
  expect(await ref).toBe('1234');
});
