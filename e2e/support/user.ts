import { expect } from '@playwright/test';
import type { Engine } from './engines';

type Target = string | { x: number; y: number };

export const PANEL = '[data-dialog-part=panel]';
/** A point that no dialog covers. */
export const OUTSIDE = { x: 500, y: 660 };

/** Someone at the fixture app, with a real keyboard and mouse. */
export class User {
  constructor(
    readonly engine: Engine,
    private readonly url: string,
  ) {}

  async visit(path = '/') {
    await this.engine.goto(this.url + path);
    await this.ready();
  }

  ready() {
    return this.run(async () => {
      while (!('t' in window)) await new Promise((resolve) => setTimeout(resolve, 10));
      Object.assign(window, { $: (selector) => document.querySelector(selector) });
    });
  }

  /** Runs a function in the page. What it returns comes back as JSON. */
  async run(script: (...args) => unknown, ...args: unknown[]) {
    const call = `(async () => JSON.stringify([await (${script})(...${JSON.stringify(args)})]))()`;
    return JSON.parse((await this.engine.evaluate(call)) as string)[0];
  }

  /** Asserts on what a function in the page returns, retrying for a while. */
  sees(script: (...args) => unknown, ...args: unknown[]) {
    return expect.poll(() => this.run(script, ...args), { intervals: [20, 50, 100] });
  }

  /** Renders a page with `#opener`, clicks it, and waits for the surface to be open and at rest. */
  async open(kind: string, content: string, setup: { page?: string; options?: object } = {}) {
    await this.prepare(kind, content, setup);
    await this.click('#opener');
    await this.opened();
  }

  prepare(kind: string, content: string, setup: { page?: string; options?: object } = {}) {
    return this.run((...args) => void t.surface(...args), kind, content, setup);
  }

  /** Waits until just so many panels are in the page, all open and at rest. */
  async opened(count = 1) {
    await this.sees(
      (selector) =>
        [...document.querySelectorAll<HTMLElement>(selector)].map((p) =>
          p.getAnimations().length ? 'moving' : p.dataset.state,
        ),
      PANEL,
    ).toEqual(Array(count).fill('open'));
  }

  closed() {
    return this.opened(0);
  }

  /** Lets a few frames pass, before asserting that something has not happened. */
  pause(ms = 120) {
    return this.run(
      (ms) => new Promise((resolve) => setTimeout(() => requestAnimationFrame(resolve), ms)),
      ms,
    );
  }

  /** Acts as on a busy page, where input is handled before the render that earlier input asked for. */
  async beforeNextRender(act: () => Promise<unknown>) {
    await this.run(() => {
      const real = { setTimeout, requestAnimationFrame };
      const held = [];
      for (const [name, schedule] of Object.entries(real))
        window[name] = (...args) => void held.push(() => Reflect.apply(schedule, window, args));
      t.resume = () => {
        Object.assign(window, real);
        held.forEach((schedule) => schedule());
      };
    });
    await act();
    await this.run(() => t.resume());
  }

  /** The id, or else the text, of what has focus, inside shadow roots and frames too. */
  focused(): Promise<string> {
    return this.run(() => {
      let active = document.activeElement;
      for (
        let inner;
        (inner = (active.shadowRoot ?? (active as HTMLIFrameElement).contentDocument)?.activeElement);
      )
        active = inner;
      if (active.localName === 'body') return 'body';
      const part = active.getAttribute('data-dialog-part');
      return part && part !== 'button' ? part : active.id || active.textContent.trim();
    });
  }

  hasFocusOn(name: string) {
    return expect.poll(() => this.focused(), { intervals: [20, 50, 100] }).toBe(name);
  }

  async press(...chords: string[]) {
    for (const chord of chords) {
      const keys = chord.split('+');
      for (const key of keys) await this.engine.key(key, true);
      for (const key of keys.reverse()) await this.engine.key(key, false);
    }
  }

  type(text: string) {
    return this.press(...text);
  }

  /** Presses Tab or Shift+Tab several times, and returns where focus stopped. */
  async tabs(count: number, chord = 'Tab') {
    const stops = [];
    for (let i = 0; i < count; i++) {
      await this.press(chord);
      stops.push(await this.focused());
    }
    return stops;
  }

  box(selector: string): Promise<DOMRect> {
    return this.run((selector) => $(selector).getBoundingClientRect().toJSON(), selector);
  }

  async point(target: Target) {
    if (typeof target !== 'string') return target;
    const { x, y, width, height } = await this.box(target);
    return { x: x + width / 2, y: y + height / 2 };
  }

  async hover(target: Target) {
    const { x, y } = await this.point(target);
    await this.engine.move(x, y);
  }

  /** A browser scrolls the frame that it last painted, so a turn before the next one would meet the page as it was. */
  async wheel(by: number) {
    await this.run(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    await this.engine.wheel(by);
  }

  /** Like `sees`, but turns the wheel before each look, as a user does until the thing has moved. */
  wheelsUntil(by: number, script: (...args) => unknown, ...args: unknown[]) {
    return expect.poll(() => this.wheel(by).then(() => this.run(script, ...args)), { intervals: [100] });
  }

  async click(target: Target, button: 'left' | 'right' = 'left') {
    await this.hover(target);
    await this.engine.button(true, button);
    await this.engine.button(false, button);
  }

  async doubleClick(target: Target) {
    const { x, y } = await this.point(target);
    await this.engine.doubleClick(x, y);
  }

  async drag(from: Target, to: Target) {
    await this.hover(from);
    await this.engine.button(true, 'left');
    await this.hover(to);
    await this.engine.button(false, 'left');
  }
}
