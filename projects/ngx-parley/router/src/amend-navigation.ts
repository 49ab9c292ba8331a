import { untracked } from '@angular/core';
import {
  EventType,
  NavigationCancellationCode,
  type Event,
  type Navigation,
  type NavigationExtras,
  type Router,
} from '@angular/router';

const given = new WeakMap<Navigation, NavigationExtras>();

/** A navigation's options as the app gave them. */
export const givenExtras = (navigation: Navigation): NavigationExtras =>
  given.get(navigation) ?? navigation.extras;

/** Changes the options of the navigation that is under way. It gets a copy, since the object is the app's. */
export function amendNavigation(router: Router, extras: NavigationExtras): void {
  const navigation = untracked(router.currentNavigation);
  if (!navigation) return;
  given.set(navigation, givenExtras(navigation));
  navigation.extras = { ...navigation.extras, ...extras };
}

/** Has the navigation that is under way leave the page's scroll position alone, unless the app has said otherwise. */
export function keepPlace(router: Router): void {
  if (!untracked(router.currentNavigation)?.extras.scroll) amendNavigation(router, { scroll: 'manual' });
}

/** Whether an event ends a navigation, with no other in its place. */
export function isLastEvent(event: Event): boolean {
  const { Redirect, SupersededByNewNavigation } = NavigationCancellationCode;
  if (event.type === EventType.NavigationCancel)
    return event.code !== Redirect && event.code !== SupersededByNewNavigation;
  return [EventType.NavigationEnd, EventType.NavigationError, EventType.NavigationSkipped].includes(
    event.type,
  );
}
