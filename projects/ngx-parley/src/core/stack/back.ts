import { Location } from '@angular/common';
import { EnvironmentInjector, inject, NgZone } from '@angular/core';
import {
  browserNavigation,
  combine,
  entriesBefore,
  findRouter,
  isEscape,
  listen,
  onNavigate,
  pathIn,
  refuse,
  WAY_BACK,
  type NavigateEvent,
  type Undo,
} from 'ngx-parley/private';
import type { Layer } from './layer';
import { DialogStack } from './stack';

interface CloseWatcher {
  onclose: () => void;
  destroy(): void;
}

declare const CloseWatcher: (new () => CloseWatcher) | undefined;

/** Gives Back to the top layer, in place of leaving the page, while any dialog wants that. It writes no history. */
export class BackButton {
  readonly #stack = inject(DialogStack);
  readonly #zone = inject(NgZone);
  readonly #app = inject(EnvironmentInjector);
  readonly #location = inject(Location);
  readonly #wayBack = inject(WAY_BACK);

  /** Listens until undone. */
  listen(): Undo {
    return combine(
      onNavigate((event) => this.#onNavigate(event)),
      typeof CloseWatcher === 'function' && this.#watchCloseRequests(CloseWatcher),
    );
  }

  #onNavigate(event: NavigateEvent): void {
    const here = browserNavigation()?.currentEntry?.index ?? 0;
    const isBack = event.navigationType === 'traverse' && event.destination.index < here;
    if (!isBack || !event.cancelable || (!event.userInitiated && this.#isAppsOwnStep())) return;
    const route = this.#top()?.dialog?.settings().route;
    if (route) return route.onBack(event);
    if (!this.#isWanted()) return;
    refuse(event);
    // Not within the event, since closing may lead to a navigation.
    setTimeout(() => this.#answer());
  }

  /** A Save may go back, as does a routed dialog that closes, and a router that undoes a refused Forward. */
  #isAppsOwnStep(): boolean {
    const shown = findRouter(this.#app)?.url ?? this.#location.path();
    const isUndoing = pathIn(shown) !== pathIn(this.#location.path());
    const isSaving = this.#stack.layers.some(({ dialog }) => dialog?.actions.isActing());
    return isUndoing || isSaving || !!this.#wayBack.path;
  }

  /** On the app's first page there is no step to refuse. Android's Back is a close request there, but so is Escape. */
  #watchCloseRequests(Watcher: new () => CloseWatcher): Undo {
    let watcher: CloseWatcher | undefined;
    let timer: ReturnType<typeof setTimeout>;
    const stop = (): void => {
      clearTimeout(timer);
      watcher?.destroy();
      watcher = undefined;
    };
    const update = (): void => {
      if (entriesBefore().length || !this.#isWanted()) return stop();
      watcher ??= new Watcher();
      watcher.onclose = () => {
        stop();
        updateSoon();
        this.#answer();
      };
    };
    // By then the app has taken the input in.
    const updateSoon = (): void => {
      clearTimeout(timer);
      timer = setTimeout(update);
    };
    updateSoon();
    return combine(
      stop,
      listen(window, 'keydown', (key) => isEscape(key) && stop(), true),
      listen(window, ['input', 'click', 'keyup'], updateSoon, true),
    );
  }

  /** Back passes by a preview, and by a window that outlasts navigations. */
  #top(): Layer | undefined {
    return this.#stack.layers.findLast((layer) => {
      // A router on the Navigation API hears of Back first, and a guard may have opened a question for this very one.
      if (layer.dialog?.state() === 'opening') return false;
      const { seals, takesFocus } = layer.kind();
      return takesFocus && (seals || layer.settings().closeOnNavigation !== false || wantsBack(layer));
    });
  }

  #isWanted(): boolean {
    return this.#stack.layers.some(wantsBack);
  }

  #answer(): void {
    this.#zone.run(() => this.#top()?.answer('back'));
  }
}

function wantsBack({ dialog }: Layer): boolean {
  if (!dialog || dialog.closed) return false;
  const { closesOnBack, route, closeOnNavigation } = dialog.settings();
  return !!closesOnBack || !!route || (closeOnNavigation !== false && dialog.guards.isEditAtStake());
}
