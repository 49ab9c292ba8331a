// What a dialog answers, and in which order its closing is told.
import { expect, test } from '../support/test';

test('a disabled dialogClose, submit button or trigger does nothing, and a disabled anchor still explains itself', async ({
  user,
}) => {
  const off = 'aria-disabled="true"';
  await user.open(
    'modal',
    `<button id="a" ${off} [dialogClose]="true">A</button> <a id="b" ${off} dialogClose>B</a>
    <form (submit)="ref.close()"><button id="c" ${off}>C</button></form>
    <button id="d" ${off} [dialogTrigger]="more">D</button> <ng-template #more>More</ng-template>
    <button id="e" ${off}>E</button> <p *tooltipDialog="''; label: 'Why'">Because</p>`,
  );
  for (const id of ['#a', '#b', '#c', '#d']) await user.click(id);
  await user.pause();
  await user.opened(1);
  await user.hover('#e');
  await user.opened(2);
});

test('under reduced motion, the content is in the page at beforeClosed()', async ({ user, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await user.open('modal', '<input id="field" aria-label="a">');
  const seen = await user.run(async () => {
    const [ref] = t.refs;
    const look = () => t.log.push(!!$('#field'));
    ref.beforeClosed().subscribe(look);

    ref.close();
    await t.rx.firstValueFrom(ref.afterClosed()).then(look);
    return t.log;
  });
  expect(seen).toEqual([true, false]);
});

test('(closed) carries the click under shadow DOM', async ({ user, page }) => {
  await user.run(() => {
    const shadow = { encapsulation: t.core.ViewEncapsulation.ShadowDom };
    const content = t.component('<button id="ok" [dialogClose]="1">OK</button>', {}, shadow);
    t.mount(
      `<button id="open" [dialogTrigger]="content" [dialogOptions]="{ title: 'T' }" (dialogClosed)="log.push($event.event?.type)">Open</button>`,
      { content, log: t.log },
    );
  });
  await user.click('#open');
  await page.click('#ok');
  await user.sees(() => t.log).toEqual(['click']);
});

test('projected content stays when its dialog opens again during the exit', async ({ user, page }) => {
  await user.run(() => {
    const template = `<button id="open" (click)="d.show()">Open</button>
      <ng-template dialog #d="dialog" [dialogOptions]="{ title: 'T', dirty: false }" (closed)="d.show()"><ng-content /></ng-template>`;
    const wrapper = t.component(template, {}, { selector: 'x-wrapper' });
    const outer = t.component(
      '<x-wrapper><input id="field" aria-label="a"></x-wrapper>',
      {},
      { imports: [wrapper] },
    );
    t.mount('', () => void t.core.inject(t.core.ViewContainerRef).createComponent(outer));
  });
  await user.click('#open');
  await user.press('a', 'Escape');
  await user.opened(1);
  await expect(page.locator('#field')).toHaveValue('a');
  await user.hasFocusOn('field');
});
