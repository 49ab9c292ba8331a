import { Component, input } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, RouterOutlet } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { DialogService } from 'ngx-parley';
import { dialogRoute } from 'ngx-parley/router';
import { pause } from '../../test/forms';
import { setup } from '../../test/helpers';

@Component({ selector: 'test-user', imports: [RouterOutlet], template: '<router-outlet />' })
class User {
  readonly id = input.required<string>();
  readonly canDelete = input('no');
  readonly tab = input('');
}

async function visit(url: string, more = {}) {
  const options = ({ queryParams }) => ({ title: 'T', inputs: { tab: queryParams['tab'] } });
  const { dialogs } = setup(
    provideRouter([dialogRoute({ path: 'users/:id', component: User, options, ...more })]),
  );
  await RouterTestingHarness.create(url);
  await pause();
  TestBed.tick();
  return dialogs.openDialogs().map(({ component }) => component as User);
}

it.each(['?canDelete=yes&id=2&tab=a', ';canDelete=yes?tab=a'])(
  'a link sets no input with %s',
  async (rest) => {
    const [user] = await visit(`/users/1${rest}`);
    expect([user.id(), user.canDelete(), user.tab()]).toEqual(['1', 'no', 'a']);
  },
);

it('sets inputs from the data of the route', async () => {
  const [user] = await visit('/users/1', { resolve: { canDelete: () => 'yes' } });
  expect(user.canDelete()).toBe('yes');
});

it("gives a dialog over a dialog its parent's parameters", async () => {
  const children = [dialogRoute({ path: 'edit', component: User, options: { title: 'Edit' } })];
  await visit('/users/3/edit', { children });
  await pause();
  TestBed.tick();
  const open = TestBed.inject(DialogService).openDialogs();
  expect(open.map(({ component }) => (component as User).id())).toEqual(['3', '3']);
});
