import { test } from '../support/test';

const ROW = `<div style="height: 30px"><a href="#">Show</a><button [id]="'row' + row" (click)="ask()">Remove</button></div>`;
const virtual = (more = '') =>
  `<cdk-virtual-scroll-viewport itemSize="30" style="height: 150px"><div *cdkVirtualFor="let row of rows()${more}">${ROW}</div></cdk-virtual-scroll-viewport>`;

for (const [name, list] of [
  ['a virtual list', virtual()],
  ['a virtual list that tracks by index', virtual('; trackBy: byIndex')],
  ['a list with track $index', `@for (row of rows(); track $index) { ${ROW} }`],
]) {
  test(`focus returns to its item, or to the row in its place, in ${name}`, async ({ user }) => {
    await user.run((list) => {
      t.rows = t.core.signal(Array.from({ length: 100 }, (_, i) => i + 1));
      t.remove = (row) => t.rows.update((rows) => rows.filter((other) => other !== row));
      const ask = async () => (await t.dialogs.confirm('Sure?')) && t.afterwards?.();
      t.mount(list, { rows: t.rows, ask, byIndex: (index) => index });
    }, list);
    await user.sees(() => !!$('#row2')).toBe(true);
    await user.click('#row2');

    async function answerAfter(change: () => void) {
      await user.opened();
      await user.run(change);
      await user.pause(50);
      await user.press('Enter');
      await user.closed();
    }
    for (const [change, row] of [
      [() => t.rows.update((rows) => [0, ...rows]), 'row2'],
      [() => t.remove(2), 'row3'],
      [() => t.rows.update((rows) => rows.map((row) => (row === 3 ? -3 : row))), 'row-3'],
      [() => void (t.afterwards = () => t.remove(-3)), 'row4'],
    ] as const) {
      await answerAfter(change);
      await user.hasFocusOn(row);
      await user.press('Enter');
    }
    if (!name.includes('virtual')) return;

    await answerAfter(() => void ($('cdk-virtual-scroll-viewport').scrollTop = 1500));
    await user.sees(() => document.activeElement.matches('cdk-virtual-scroll-viewport > div')).toBe(true);
  });
}
