import { Injectable } from '@angular/core';
import { FormButtons } from './forms/form-buttons';
import { Opener, type HandleForms, type Settings } from './core';
import { OtherPopups } from './popups/other-popups';

const QUESTION: Settings = { size: 'sm', closeOnOutsideClick: false, role: 'alertdialog' };

/** The core's open path, with forms and other libraries' popups plugged in. The core knows neither. */
@Injectable({ providedIn: 'root' })
export class DialogOpener extends Opener {
  protected readonly handleForms: HandleForms = (dialog, place) =>
    new FormButtons(dialog, place, (question) => this.#ask(question));

  constructor() {
    super();
    this.stack.extend(new OtherPopups());
  }

  #ask(question: Settings): Promise<unknown> {
    const traits = { helper: 'confirm', emptyResult: false } as const;
    return this.show(this.createNew(question, { defaults: QUESTION, traits })).result;
  }
}
