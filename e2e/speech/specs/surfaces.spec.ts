import { SURFACES } from '../../support/test';
import { expect, test } from '../support/test';

const CONTENT = '<button id="inside">Inside</button>';
const PAGE = '<h1>Behind heading</h1> OPENER <a href="#behind">Behind link</a>';

test('the control: a native dialog is heard', async ({ reader }) => {
  await reader.arriveAt(() => {
    const dialog = document.body.appendChild(document.createElement('dialog'));
    dialog.ariaLabel = 'Harbour';
    dialog.innerHTML = '<button>Inside</button>';
    dialog.showModal();
  });
  await reader.press('Return');
  await reader.hears(['Harbour', 'Inside']);
});

for (const kind of SURFACES.filter((kind) => kind !== 'tooltip')) {
  test(`${kind}: its name and first control are heard, and then the opener`, async ({ reader }) => {
    const setup = { page: PAGE, options: { ariaLabel: 'Harbour' } };
    await reader.arrive((...args) => void t.surface(...args), kind, CONTENT, setup);
    await reader.press('Return');
    await reader.hears(['Harbour', 'Inside button'], { never: ['Behind'] });
    await reader.press('Escape');
    await reader.hears(['Open'], { never: ['Harbour'] });
  });
}

const NOT_MODAL = {
  tooltip: `<button id="opener">Open</button>
    <ng-template tooltipDialog tooltipDialogOn="click" tooltipDialogLabel="Harbour">${CONTENT}</ng-template>`,
  'window from a link': `<a id="opener" href="/map" [dialogTrigger]="map"
    [dialogOptions]="{ ariaLabel: 'Harbour', modal: false }">Open</a> <ng-template #map>${CONTENT}</ng-template>`,
};

for (const [kind, opener] of Object.entries(NOT_MODAL)) {
  test(`${kind}: it is heard and keeps focus, though its opener has expanded`, async ({ reader }) => {
    await reader.arrive((page) => void t.mount(page), PAGE.replace('OPENER', opener));
    await reader.press('Return');
    await expect.poll(() => reader.count('Inside button')).toBeGreaterThan(0);
    await reader.hears([], { never: ['Behind'] });
    // If Orca goes back to say "expanded", it reads the dialog again as focus returns.
    const times = 1 + reader.count('expanded');
    expect([reader.count('Harbour'), reader.count('Inside button')]).toEqual([times, times]);
    await reader.hasFocusOn('inside');
    await reader.press('Escape');
    await expect.poll(() => reader.count('collapsed')).toBeGreaterThan(0);
    // Orca may name a link again as it says that it has collapsed.
    await reader.hears(kind === 'tooltip' ? ['Open'] : [], { never: ['Harbour'] });
    await reader.hasFocusOn('opener');
  });
}

test('a description for screen readers alone is heard', async ({ reader }) => {
  await reader.arriveAt(() =>
    t.dialogs.open(t.component('<button>Inside</button>'), {
      title: 'Harbour',
      ariaDescription: 'A map of the berths.',
    }),
  );
  await reader.press('Return');
  await reader.hears(['Harbour', 'A map of the berths.']);
});

for (const trigger of ['<button', '<a href="/terms"']) {
  const [tag] = trigger.slice(1).split(' ');
  test(`a dialogTrigger on <${tag}> says that it opens a dialog`, async ({ reader }) => {
    const page = `<button id="opener">Open</button>
      <p>${trigger} [dialogTrigger]="terms" [dialogOptions]="{ title: 'Harbour' }">Terms</${tag}></p>
      <ng-template #terms>${CONTENT}</ng-template>`;
    await reader.arrive((page) => void t.mount(page), page);
    await reader.press('Tab');
    await reader.hears(['Terms', 'opens dialog']);
    await reader.press('Return');
    await reader.hears(['Harbour', 'Inside button']);
  });
}

test("a sheet's handle says its name and its position", async ({ reader }) => {
  await reader.arriveAt(() => {
    const features = [t.parley.sheet({ snapPoints: [0.4, 0.9] })];
    t.dialogs.open(t.component('<button id="inside">Inside</button>'), { ariaLabel: 'Harbour', features });
  });
  await reader.press('Return');
  await reader.hears(['Harbour', 'Inside button']);
  await reader.press('Tab');
  await reader.hears(['Sheet height', '40']);
  await reader.press('Up');
  await reader.hears(['90']);
});
