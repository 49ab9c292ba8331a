import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { Component, inject, input } from '@angular/core';
import { DialogService, injectDialogRef } from 'ngx-parley';
import {
  DialogHarness,
  MessageHarness,
  mountDialogContent,
  provideFakeDialogs,
  TooltipDialogHarness,
} from 'ngx-parley/testing';
import { Plain, render, setup } from '../../test/helpers';

function start(html = '', members = {}) {
  const { dialogs } = setup();
  return { dialogs, loader: TestbedHarnessEnvironment.documentRootLoader(render(html, members).fixture) };
}

describe('DialogHarness', () => {
  it('finds, reads and works a dialog', async () => {
    const { dialogs, loader } = start();
    dialogs.open(Plain, { title: 'Other' });
    const buttons = [
      {
        label: 'Fail',
        action: () => {
          throw new Error('Offline');
        },
      },
      { label: 'Wait', action: () => new Promise(() => undefined), cancellable: true },
    ];
    const ref = dialogs.open(Plain, { title: 'Edit', description: 'About', buttons });
    const dialog = await loader.getHarness(DialogHarness.with({ title: 'Edit', message: /Ab/ }));
    expect([await dialog.getRole(), await dialog.getText(), await dialog.getButtonLabels()]).toEqual([
      'dialog',
      'AboutInside',
      ['Inside', 'Fail', 'Wait'],
    ]);
    await dialog.press('Fail');
    expect(await dialog.getError()).toBe('Offline');
    await dialog.press(/Wa/);
    expect(await dialog.isBusy()).toBe(true);
    await expect(dialog.press('Nope')).rejects.toThrow('It has: Inside, Fail, Wait');
    await dialog.pressClose();
    await (await loader.getHarness(DialogHarness)).pressEscape();
    expect([ref.closeReason(), await loader.getAllHarnesses(DialogHarness)]).toEqual(['close-button', []]);
  });
});

describe('MessageHarness', () => {
  it.each([
    ['ok', true],
    ['deny', false],
    ['cancel', null],
  ])('answers a confirm with %s', async (method, expected) => {
    const { dialogs, loader } = start();
    const ref = dialogs.confirm({ message: 'Save?', denyLabel: 'No' });
    await (await loader.getHarness(MessageHarness))[method]();
    expect(await ref).toBe(expected);
  });

  it('fills a prompt and reads progress', async () => {
    const { dialogs, loader } = start();
    const ref = dialogs.prompt({ message: 'Name', value: 'old' });
    const prompt = await loader.getHarness(MessageHarness.with({ message: 'Name' }));
    expect([await prompt.getKind(), await prompt.getValue()]).toEqual(['prompt', 'old']);
    await prompt.fill('new');
    await prompt.pressEnter();
    dialogs.progress({ value: 30 });
    expect([await ref, await (await loader.getHarness(MessageHarness)).getProgress()]).toEqual(['new', 30]);
  });
});

describe('TooltipDialogHarness', () => {
  it('opens, submits and cancels', async () => {
    const save = jest.fn();
    const form = `<form *tooltipDialog="anchor; label: 'L'; onSubmit: save"><input name="title"><button>Save</button></form>`;
    const { loader } = start(`<button #anchor>Rename</button> ${form}`, { save });
    const tooltip = await loader.getHarness(TooltipDialogHarness.with({ anchorText: 'Rename' }));
    await (await tooltip.open()).fill('New');
    await tooltip.submit();
    expect([save.mock.calls[0][0].get('title'), await tooltip.isOpen()]).toEqual(['New', false]);
    await tooltip.open();
    await tooltip.cancel();
    await expect(tooltip.getDialog()).rejects.toThrow('is not open');
  });
});

describe('mountDialogContent', () => {
  it('renders content in a fixture and gives its result, while its own questions are faked', async () => {
    @Component({ template: '<button (click)="remove()">Delete {{ name() }}</button>' })
    class Details {
      name = input.required<string>();
      ref = injectDialogRef<string>();
      dialogs = inject(DialogService);
      remove = async () => (await this.dialogs.confirm('Sure?')) && this.ref.close(`deleted ${this.name()}`);
    }
    setup(provideFakeDialogs({ confirm: [true] }));
    const { fixture, element, component, result } = mountDialogContent(Details, { inputs: { name: 'Ada' } });
    expect([fixture.nativeElement.textContent, component.name()]).toEqual(['Delete Ada', 'Ada']);
    element.querySelector('button').click();
    expect(await result).toBe('deleted Ada');
  });
});
