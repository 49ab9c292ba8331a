import { ChangeDetectionStrategy, Component, type Type } from '@angular/core';
import { TestBed, type ComponentFixture } from '@angular/core/testing';
import {
  DialogService,
  type ComponentDialogOptions,
  type DialogDataOf,
  type DialogRef,
  type DialogResultOf,
} from 'ngx-parley';

/** Dialog content under test. */
export interface MountedDialogContent<C> {
  /** The instance of the component. */
  component: C;
  /** The ref that the component was given. */
  ref: DialogRef<DialogResultOf<C>, DialogDataOf<C>, C>;
  /** The panel, with the content inside. */
  element: HTMLElement;
  /** What the content closes with. */
  result: Promise<DialogResultOf<C> | undefined>;
  /** The fixture around the content, for `whenStable()` and harness loaders. */
  fixture: ComponentFixture<unknown>;
}

/** Marks the container of mounted content, which is rendered even when dialogs are faked. */
export const MOUNT_POINT = 'data-dialog-mount';

@Component({ selector: 'dialog-mount', template: '', changeDetection: ChangeDetectionStrategy.OnPush })
class MountPoint {}

/** Renders dialog content in a fixture of its own, with a real ref but no backdrop, focus trap or opener. */
export function mountDialogContent<C>(
  component: Type<C>,
  options?: ComponentDialogOptions<NoInfer<C>>,
): MountedDialogContent<C> {
  const fixture = TestBed.createComponent(MountPoint);
  const container = fixture.nativeElement as HTMLElement;
  container.setAttribute(MOUNT_POINT, '');

  const all = { ariaLabel: 'Content under test', ...options, modal: false, container };
  const ref = TestBed.inject(DialogService).open(
    component as Type<unknown>,
    all as never,
  ) as MountedDialogContent<C>['ref'];
  return {
    fixture,
    ref,
    result: ref.result,
    component: ref.component as C,
    element: ref.element as HTMLElement,
  };
}
