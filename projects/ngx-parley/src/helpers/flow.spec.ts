import { screen } from '@testing-library/dom';
import {
  button,
  deferred,
  key,
  listenToAnnouncer,
  panels,
  Plain,
  press,
  render,
  settle,
  setup,
  type,
} from '../../test/helpers';

describe('flow', () => {
  it('keeps one panel through every kind of step, each focused and announced', async () => {
    jest.useFakeTimers();
    const { dialogs } = setup();
    render('<button>Opener</button>');
    button('Opener').focus();
    const work = deferred();
    const flow = dialogs.flow(async (step) => {
      await step.confirm('Overwrite?');
      const name = await step.prompt('Name');
      step.progress({ title: 'Saving' });
      await work.promise;
      await step.open(Plain, { title: 'Preview' }).result;
      await step.alert({ title: 'Saved', message: name });
      return name;
    });

    const [panel] = panels();
    const [heard, seen] = [listenToAnnouncer(), []];
    for (const act of [
      () => press('OK'),
      () => (type('Ada'), key('Enter')),
      work.resolve,
      () => key('Escape'),
    ]) {
      act();
      const said = await heard(500);
      expect(panels()).toEqual([panel]);
      seen.push([panel.getAttribute('role'), document.activeElement.localName, ...said]);
    }
    expect(seen).toEqual([
      ['alertdialog', 'input', 'Enter a value.'],
      ['alertdialog', 'div', 'Saving.'],
      ['alertdialog', 'button', 'Preview.'],
      ['alertdialog', 'button', 'Saved. Ada'],
    ]);
    press('OK');
    expect([await flow, panels(), document.activeElement]).toEqual(['Ada', [], button('Opener')]);
  });

  it('cannot be answered between steps', async () => {
    const [work, action] = [deferred(), jest.fn()];
    const flow = setup().dialogs.flow(async (step) => {
      await step.confirm({ message: 'First', action });
      await work.promise;
      return step.confirm('Second');
    });
    const ok = button('OK');
    ok.click();
    await settle();
    ok.click();
    key('Escape');
    expect([action.mock.calls.length, panels().length, !!ok.closest('[inert]')]).toEqual([1, 1, true]);
    work.resolve();
    await settle();
    press('Cancel');
    expect(await flow).toBe(false);
  });

  it('closes when the function throws', async () => {
    const flow = setup().dialogs.flow((step) => {
      step.progress();
      throw new Error('Offline');
    });
    await expect(flow).rejects.toThrow('Offline');
    expect(panels()).toEqual([]);
  });

  it('shows no more steps once it has been closed from outside', async () => {
    const { dialogs } = setup();
    const flow = dialogs.flow(async (step) => [
      await step.confirm('First'),
      await step.confirm('Second'),
      await step.prompt('Third'),
    ]);
    dialogs.closeAll();
    expect(await flow).toEqual([false, false, null]);
  });

  it('stays under a dialog that opened between its steps, and takes focus after it', async () => {
    const { dialogs } = setup();
    const work = deferred();
    dialogs.flow(async (step) => {
      step.progress();
      await work.promise;
      await step.confirm({ message: 'Next', okLabel: 'Go on' });
    });
    dialogs.alert('Meanwhile');
    work.resolve();
    await settle();
    expect(document.activeElement).toBe(button('OK'));
    press('OK');
    expect(document.activeElement).toBe(button('Go on'));
  });

  it('runs on top of a form, and can close that too', async () => {
    const { dialogs } = setup();
    const form = dialogs.open(Plain, { title: 'Form' });
    const flow = dialogs.flow(async (step) => (await step.confirm('Publish?')) && form.close('published'), {
      parent: form,
    });
    expect(screen.queryByRole('dialog')).toBeNull();
    press('OK');
    await flow;
    expect([await form.result, panels()]).toEqual(['published', []]);
  });
});
