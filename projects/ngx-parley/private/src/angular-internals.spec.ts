// When one of these fails on a new major version, Angular has changed the private part that the test names.
import { Location } from '@angular/common';
import { TestBed } from '@angular/core/testing';
import { NavigationStart, provideRouter, Router, withRouterConfig } from '@angular/router';
import {
  amendNavigation,
  countHistoryEntry,
  declaringView,
  hostElementOf,
  routerWroteEntry,
} from 'ngx-parley/private';
import { render, setup } from '../../test/helpers';

function startRouter() {
  setup(
    provideRouter(
      [{ path: '**', children: [] }],
      withRouterConfig({ canceledNavigationResolution: 'computed' }),
    ),
  );
  return { router: TestBed.inject(Router), location: TestBed.inject(Location) };
}

it('TemplateRef._declarationLView and ɵViewRef give the view that declares a template', () => {
  const { fixture, template } = render('<ng-template #template />');
  const onDestroy = jest.fn();
  declaringView(template).onDestroy(onDestroy);
  fixture.destroy();
  expect(onDestroy).toHaveBeenCalledTimes(1);
});

it('ɵgetHostElement gives the host of a component', () => {
  const { fixture, page } = render('');
  expect([hostElementOf(page), hostElementOf({})]).toEqual([fixture.nativeElement, undefined]);
});

it('history.state.navigationId marks an entry that the router wrote', async () => {
  const { router, location } = startRouter();
  expect(routerWroteEntry(location)).toBe(false);
  await router.navigateByUrl('/a');
  expect(routerWroteEntry(location)).toBe(true);
});

it('history.state.ɵrouterPageId numbers the entries', async () => {
  const { router, location } = startRouter();
  await router.navigateByUrl('/a');
  history.replaceState(location.getState(), '');
  countHistoryEntry();
  const counted = history.state.ɵrouterPageId;
  await router.navigateByUrl('/b');
  expect(location.getState()).toMatchObject({ ɵrouterPageId: counted });
});

it('Navigation.extras can be written while the navigation is under way', async () => {
  const { router, location } = startRouter();
  await router.navigateByUrl('/a');
  const push = jest.spyOn(location, 'go');
  router.events.subscribe((event) => {
    if (event instanceof NavigationStart) amendNavigation(router.currentNavigation(), { replaceUrl: true });
  });
  await router.navigateByUrl('/b');
  expect([location.path(), push.mock.calls]).toEqual(['/b', []]);
});
