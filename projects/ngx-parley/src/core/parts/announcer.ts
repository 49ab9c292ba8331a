import type { NgZone } from '@angular/core';
import { setAttributes } from 'ngx-parley/private';
import { createPart } from './parts';

/** Long enough for a browser to notice a change, and for a move of focus, which cuts speech off, to come first. */
const PAUSE_MS = 200;
/** Then the words go, so that whoever reads through the dialog does not meet them again. */
const LINGER_MS = 4000;

/** Chromium on Linux has Orca say each change to the description of what has focus, or of the dialog around it. */
export const speaksDescriptions = (): boolean => /X11; Linux.*Chrome/.test(navigator.userAgent);

/** Says the text after a delay, in place of any that is still to be said. With no text, it falls silent. */
export type Say = (text?: string | false | null, delay?: number) => void;

/**
 * Says what changes in an open dialog. Its regions stand from the start and have no role: Orca does not hear an
 * `alert` change in Firefox, and moves its caret into one that appears.
 */
export class Announcer {
  readonly element = createPart('announcer');
  /** For what has newly come to be shown. */
  readonly news: Say;
  /** For how the work is going. */
  readonly status: Say;
  readonly error: Say;

  constructor(zone: NgZone) {
    const addRegion = (politeness: string): Say => {
      const region = setAttributes(document.createElement('div'), { 'aria-live': politeness });
      let timer: ReturnType<typeof setTimeout>;
      const after = (delay: number, work: () => void): void => {
        timer = zone.runOutsideAngular(() => setTimeout(work, delay));
      };
      const say: Say = (text, delay = PAUSE_MS) => {
        clearTimeout(timer);
        // Emptied first, so that the same words again are a change.
        region.replaceChildren();
        if (!text) return;
        after(delay, () => {
          region.append(text);
          after(LINGER_MS, say);
        });
      };
      this.element.append(region);
      return say;
    };
    this.news = addRegion('polite');
    this.status = addRegion('polite');
    this.error = addRegion('assertive');
  }
}
