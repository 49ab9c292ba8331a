import {
  belongsToIme,
  combine,
  liesOver,
  LIST,
  listen,
  matches,
  pathOf,
  targetOf,
  textKindOf,
  type Territory,
  type Undo,
} from 'ngx-parley/private';

const HAS_OWN_ENTER =
  'button,a[href],select,summary,[role=button],[role=link],[type=button],[type=submit],[type=reset],[type=file],[type=color]';
/** Enter edits, picks or sorts in these. */
const WIDGET = `[data-dialog-ignore-enter],${LIST},[role=treegrid],[role=menubar],[role=tablist]`;

/** Tells an Enter that is meant for a dialog from one that is meant for a widget in it. */
export class EnterKey {
  readonly #panel: HTMLElement;
  readonly #territory: Territory;
  #isForWidget = false;
  /** The popups with no role that had the last key, which was an Enter. They do not get the next one too. */
  #tried: Element[] = [];

  constructor(panel: HTMLElement, territory: Territory) {
    this.#panel = panel;
    this.#territory = territory;
  }

  /** Looks at each key before a widget has it, and closes. */
  listen(): Undo {
    const forget = (): void => {
      this.#tried = [];
    };
    const onKeydown = (event: KeyboardEvent): void => {
      if (event.key === 'Enter') this.#isForWidget = this.#findsWidget(pathOf(event));
      else forget();
    };
    return combine(
      listen(this.#panel, 'keydown', onKeydown, true),
      listen(this.#panel, 'pointerdown', forget, true),
    );
  }

  /** Whether a key is an Enter by which the user means the dialog. Any other is kept from submitting a form. */
  isForDialog(event: KeyboardEvent): boolean {
    const target = targetOf(event);
    if (event.key !== 'Enter' || event.defaultPrevented || matches(target, HAS_OWN_ENTER)) return false;

    // An editor that has gone has taken the key for its own OK.
    if (this.#isForWidget || belongsToIme(event) || !target || !target.isConnected) {
      if (matches(target, 'input') && !event.isComposing) event.preventDefault();
      return false;
    }
    const isInEditor = pathOf(event).some((element) => textKindOf(element) === 'lines');
    return !event.altKey && (event.ctrlKey || event.metaKey || !isInEditor);
  }

  #findsWidget(path: Element[]): boolean {
    const [target] = path;
    const tried = this.#tried;
    const { declared, unnamed } = this.#territory.widgetsFor('Enter', target);
    this.#tried = unnamed;
    const isPopup = (element: Element): boolean => element !== target && liesOver(element);
    return (
      path
        .slice(0, path.indexOf(this.#panel))
        .some((element) => matches(element, WIDGET) || isPopup(element)) ||
      declared.length > 0 ||
      unnamed.some((popup) => !tried.includes(popup))
    );
  }
}
