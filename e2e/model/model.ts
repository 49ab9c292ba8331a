// A model of the library, which plays random steps against the real thing and checks both after each.
// It uses the DOM and the public API only, so that Jest and the browser run the same code.
import type { TemplateRef } from '@angular/core';
import type { DialogRef, DialogService } from 'ngx-parley';
import type { Step } from './steps';

/** What the model needs from where it runs. */
export interface World {
  dialogs: DialogService;
  component: never;
  /** Renders `OWNER_TEMPLATE`. */
  createOwner(): { element: HTMLElement; template: TemplateRef<unknown>; destroy(): void };
  navigate(url: string): Promise<unknown>;
  /** Lets promises, rendering and sealing finish. */
  settle(): Promise<unknown>;
  /** Escape, and a click outside every dialog. */
  input(kind: 'escape' | 'outside'): Promise<unknown>;
  errors: unknown[];
}

export const CONTENT_TEMPLATE = '<button>Content</button>';
export const OWNER_TEMPLATE = `
  <ng-template #template><button>Template</button></ng-template>
  <button class="declarative" [dialogTrigger]="d">D</button>
  <ng-template dialog #d="dialog" keepAlive [dialogOptions]="{ title: 'D', animation: 'none' }"><button>Kept</button></ng-template>
  <button class="tooltip">T</button>
  <p *tooltipDialog="''; label: 'T'; on: 'click'; options: { animation: 'none' }"><button>Tip</button></p>`;

interface Tracked {
  ref: DialogRef;
  decided: unknown[];
  gone: number;
  pressedOk: boolean;
}

const PLANNED = 'planned failure';

function check(holds: unknown, rule: string) {
  if (!holds) throw new Error(`Broken: ${rule}`);
}

export class Model {
  readonly #tracked = new Map<DialogRef, Tracked>();
  /** Slow guards, actions, loads and flow steps, until a step lets them finish. */
  readonly #pending: ((outcome: 'yes' | 'no' | 'fail') => void)[] = [];
  readonly #flows: { ended: boolean }[] = [];
  readonly #before = snapshot();
  #owner: ReturnType<World['createOwner']>;
  #path = 0;

  constructor(private readonly world: World) {
    this.#owner = world.createOwner();
  }

  async play(step: Step) {
    await this.#do(step);
    this.#track();
    await this.world.settle();
    this.#track();
    this.#checkRules();
  }

  /** Closes everything, and checks that the document is as it began. */
  async finish() {
    do {
      this.world.dialogs.closeAll();
      for (const end of this.#pending.splice(0)) end('no');
      await this.world.settle();
    } while (this.#pending.length || this.world.dialogs.openDialogs().length);
    this.#checkRules();
    this.#owner.destroy();
    await this.world.settle();
    // An element that stands in for a lost opener has a tabindex for as long as it has focus.
    (document.activeElement as HTMLElement).blur();
    check(
      this.#flows.every(({ ended }) => ended),
      'every flow ends',
    );
    check(snapshot() === this.#before, `the document is as it began:\n${snapshot()}`);
  }

  async #do({ type, pick, kind, guard, action, outcome }: Step) {
    const { dialogs } = this.world;
    const open = dialogs.openDialogs();
    const ref = open[pick % open.length];
    switch (type) {
      case 'open':
        return void this.#open(kind, guard, action, pick % 3 ? undefined : ref);
      case 'close':
        return ref?.close();
      case 'dismiss':
        return void ref?.dismiss();
      case 'update':
        return ref?.update(pick % 2 ? { title: `Title ${pick}` } : { modal: outcome === 'yes' });
      case 'ok':
      case 'cancel':
        return this.#press(ref, type);
      case 'escape':
      case 'outside':
        return this.world.input(type);
      case 'finish work':
        return this.#pending.splice(pick % this.#pending.length, 1)[0]?.(outcome);
      case 'destroy owner':
        this.#owner.destroy();
        return void (this.#owner = this.world.createOwner());
      case 'navigate':
        return this.world.navigate(pick % 2 ? `/page-${++this.#path}` : `/page-${this.#path}?q=${pick}`);
      case 'close all':
        return pick % 2 ? dialogs.closeAll() : void dialogs.dismissAll();
    }
  }

  #open(kind: Step['kind'], guard: Step['guard'], speed: Step['action'], parent?: DialogRef) {
    const { dialogs, component } = this.world;
    const slow = () =>
      new Promise<boolean>((resolve, reject) =>
        this.#pending.push((end) => (end === 'fail' ? reject(PLANNED) : resolve(end === 'yes'))),
      );
    const guards = {
      none: true,
      refuses: false,
      slow,
      asks: () => dialogs.confirm({ message: 'Sure?', animation: 'none' }),
    };
    const action = speed === 'none' ? undefined : () => slow().then(() => undefined);
    const cancellable = speed === 'cancellable';
    const options = { title: kind, animation: 'none', canClose: guards[guard], parent } as const;
    const buttons = [
      { label: 'Cancel', cancel: true },
      { label: 'OK', value: true, action, cancellable },
    ];

    switch (kind) {
      case 'modal':
      case 'drawer':
      case 'window':
        return dialogs.open(component, {
          ...options,
          buttons,
          modal: kind !== 'window',
          drawer: kind === 'drawer' ? 'top' : undefined,
        });
      case 'template':
        return dialogs.open(this.#owner.template, { ...options, buttons });
      case 'loaded':
        return dialogs.open(() => slow().then(() => component), { ...options, buttons });
      case 'alert':
      case 'confirm':
      case 'prompt':
      case 'progress':
        return dialogs[kind]({ ...options, action, cancellable } as never);
      case 'flow': {
        const flow = { ended: false };
        this.#flows.push(flow);
        const steps = async (step) => {
          if (await step.confirm({ action })) step.progress({ cancellable });
          if (await slow()) await step.alert('Done');
        };
        return dialogs
          .flow(steps, options)
          .catch((error) => check(error === PLANNED, error))
          .finally(() => (flow.ended = true));
      }
      default: {
        const opener = this.#owner.element.querySelector<HTMLElement>(`.${kind}`);
        return isHidden(opener) ? undefined : opener.click();
      }
    }
  }

  #press(ref: DialogRef | undefined, which: 'ok' | 'cancel') {
    const label = which === 'ok' ? 'OK' : 'Cancel';
    const button = [...(ref?.element.querySelectorAll('button') ?? [])].find(
      ({ textContent }) => textContent === label,
    );
    if (!button || isHidden(button)) return;
    this.#tracked.get(ref).pressedOk ||= which === 'ok';
    button.click();
  }

  #track() {
    for (const ref of this.world.dialogs.openDialogs()) {
      if (this.#tracked.has(ref)) continue;
      const tracked: Tracked = { ref, decided: [], gone: 0, pressedOk: false };
      this.#tracked.set(ref, tracked);
      ref.beforeClosed().subscribe((result) => tracked.decided.push(result));
      ref.afterClosed().subscribe(() => tracked.gone++);
    }
  }

  #checkRules() {
    const open = this.world.dialogs.openDialogs();
    for (const { ref, decided, gone, pressedOk } of this.#tracked.values()) {
      const times = open.includes(ref) ? 0 : 1;
      check(
        decided.length === times && gone === times,
        'a closed ref has settled exactly once, and an open one not at all',
      );
      check(decided[0] !== true || pressedOk, 'nothing but OK gives true');
      check(times || ref.element.isConnected, 'an open dialog is in the page');
    }

    const hosts = [...document.querySelectorAll('[data-dialog-part=host]')];
    const modals = hosts.filter((host) => host.querySelector('[aria-modal]'));
    const usable = modals.filter((host) => !isHidden(host));
    check(usable.length === Math.min(modals.length, 1), 'just one modal is usable');
    check(
      isHidden(this.#owner.element) === modals.length > 0,
      'the page is sealed exactly while a modal is open',
    );
    check(
      !!document.querySelector('[data-dialog-locked]') === modals.length > 0,
      'the page is locked exactly while a modal is open',
    );
    check(!isHidden(document.activeElement), 'the focused element has no hidden ancestor');
    // A window that lies over the top modal may have focus in its place.
    check(
      !modals.length || hosts.some((host) => host.contains(document.activeElement)),
      'focus is in the top modal',
    );
    const unplanned = this.world.errors.splice(0).filter((error) => error !== PLANNED);
    check(!unplanned.length, `no unplanned error: ${unplanned.map((error) => error?.['stack'] ?? error)}`);
  }
}

const isHidden = (element: Element) => !!element.closest('[inert],[aria-hidden=true]');

function snapshot(): string {
  const copy = document.documentElement.cloneNode(true) as HTMLElement;
  copy.querySelectorAll('head, .cdk-overlay-container:empty').forEach((node) => node.remove());
  return copy.outerHTML;
}
