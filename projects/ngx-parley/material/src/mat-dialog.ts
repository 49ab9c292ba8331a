import type { ComponentType } from '@angular/cdk/portal';
import {
  DestroyRef,
  inject,
  Injectable,
  Injector,
  NgModule,
  untracked,
  type OnDestroy,
  type TemplateRef,
} from '@angular/core';
import {
  MAT_DIALOG_DEFAULT_OPTIONS,
  MatDialog as MaterialDialog,
  MatDialogConfig,
  MatDialogModule as MaterialDialogModule,
  type MatDialogRef,
} from '@angular/material/dialog';
import { defer, filter, merge, startWith, Subject, takeUntil, type Observable } from 'rxjs';
import { openDialog } from './open';

/** Tells the services of an app when one of their dialogs has closed. */
@Injectable({ providedIn: 'root' })
class Closings {
  readonly stream = new Subject<void>();
}

/** What a service keeps. It is no member, which would make its type another than that of Material's. */
interface State {
  readonly injector: Injector;
  readonly life: DestroyRef;
  /** Fetched late, since the app may have made it an alias of this one. */
  theirs?: MaterialDialog;
  readonly opened: Set<MatDialogRef<unknown>>;
  readonly destroyed: Subject<void>;
  /** Whether no other is further up, which would outlive it. */
  readonly isRoot: boolean;
}

/** A property, unlike a private field or a `WeakMap`, is found through a `Proxy` of the service too. */
const STATE = Symbol();
const stateOf = (service: MaterialDialog): State => Reflect.get(service, STATE);

/** Material's own service, if the app has not replaced it. Packages open their dialogs through that. */
function materialBeside(service: MaterialDialog): MaterialDialog | undefined {
  const state: State | undefined = stateOf(service);
  if (state && !state.life.destroyed) state.theirs ??= state.injector.get(MaterialDialog);
  const theirs = state?.theirs;
  return theirs instanceof MaterialDialog && stateOf(theirs) !== state ? theirs : undefined;
}

/** Angular Material's `MatDialog`, with the same API and look, whose dialogs are those of ngx-parley. */
@Injectable({ providedIn: 'root' })
export class MatDialog extends MaterialDialog implements OnDestroy {
  /** Emits when the last open dialog has closed, and on subscribing if none is open. */
  override readonly afterAllClosed: Observable<void>;

  /** It takes arguments only so that a subclass may pass some, as it may to Material's. */
  // eslint-disable-next-line @angular-eslint/prefer-inject
  constructor(...unused: unknown[]);
  constructor() {
    super();
    const destroyed = new Subject<void>();
    const closings = inject(Closings).stream;
    const isRoot = !inject(MatDialog, { optional: true, skipSelf: true });
    const state: State = {
      injector: inject(Injector),
      life: inject(DestroyRef),
      opened: new Set(),
      destroyed,
      isRoot,
    };
    Object.defineProperty(this, STATE, { value: state, configurable: true });
    this.afterAllClosed = defer(() => {
      // Material's emits on subscribing if it has none open, and when one of its own is the last to close.
      const theirs = materialBeside(this)?.afterAllClosed;
      const ours = closings.pipe(filter(() => !this.openDialogs.length));
      if (theirs) return merge(theirs, ours);
      return this.openDialogs.length ? ours : ours.pipe(startWith(undefined));
    }).pipe(takeUntil(destroyed));
  }

  /** The open dialogs, those that Material's own service has opened too. */
  override get openDialogs(): MaterialDialog['openDialogs'] {
    return materialBeside(this)?.openDialogs ?? super.openDialogs;
  }

  /** Emits the ref of each dialog that is opened. */
  override get afterOpened(): MaterialDialog['afterOpened'] {
    return materialBeside(this)?.afterOpened ?? super.afterOpened;
  }

  /** @internal It has the signatures of Material's. */
  override open<T, D, R>(
    content: ComponentType<T> | TemplateRef<T>,
    given?: MatDialogConfig<D>,
  ): MatDialogRef<T, R> {
    const { injector, opened } = stateOf(this);
    const config = { ...(injector.get(MAT_DIALOG_DEFAULT_OPTIONS, null) ?? new MatDialogConfig()), ...given };
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && config.id && this.getDialogById(config.id))
      throw new Error(
        `ngx-parley: a dialog with the id "${config.id}" is open already. The dialog id must be unique.`,
      );

    const ref = untracked(() => openDialog<T, R>(content, config, injector));
    const { openDialogs } = this;
    const closings = injector.get(Closings).stream;
    opened.add(ref);
    openDialogs.push(ref);
    this.afterOpened.next(ref);
    ref.afterClosed().subscribe(() => {
      opened.delete(ref);
      if (openDialogs.includes(ref)) openDialogs.splice(openDialogs.indexOf(ref), 1);
      closings.next();
    });
    return ref;
  }

  override ngOnDestroy(): void {
    const { isRoot, opened, destroyed } = stateOf(this);
    if (isRoot) {
      for (const ref of [...opened].reverse()) ref.close();
      this.afterOpened.complete();
    }
    destroyed.next();
    super.ngOnDestroy();
  }
}

/** The dialog's directives, and a `MatDialog` whose dialogs see the providers of the module that imports this. */
@NgModule({ exports: [MaterialDialogModule], providers: [MatDialog] })
export class MatDialogModule {}
