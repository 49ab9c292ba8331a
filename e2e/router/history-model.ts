/** What the history should hold. The routes are those of `Visitor.addRoutes`. */
export class HistoryModel {
  /** The pages that Back leads through, and last the current one. */
  past = ['/home'];
  /** The pages that Forward leads through. */
  ahead: string[] = [];
  /** How many dialogs with `closeOnBack()` are open. */
  plain = 0;
  /** Whether every dialog's guard refuses. */
  refuses = false;

  get page() {
    return this.past.at(-1);
  }

  get titles() {
    const routed = dialogsAt(this.page).map((path) => (path.endsWith('edit') ? 'Edit' : 'Job'));
    return [...routed, ...Array(this.plain).fill('Plain')];
  }

  open() {
    this.plain++;
  }

  /** A result closes the top dialog. A routed one goes back to its page, or has the page replace its entry. */
  close() {
    if (this.plain) return void this.plain--;
    const dialog = dialogsAt(this.page).at(-1);
    const page = dialog.replace(/\/\w+$/, '');
    const before = this.past.findLastIndex((path) => !dialogsAt(path).includes(dialog));
    if (this.past[before] === page) this.ahead.unshift(...this.past.splice(before + 1));
    else this.past.splice(-1, 1, page);
  }

  /** The app closes the top dialog and navigates at once. */
  closeAndLink(path: string) {
    if (!this.plain) return void this.past.splice(-1, 1, path);
    this.plain--;
    this.link(path);
  }

  dismiss() {
    if (!this.refuses) this.close();
  }

  link(path: string) {
    if (path === this.page || !this.#leaveFor(path)) return;
    this.past.push(path);
    this.ahead = [];
  }

  back() {
    if (this.plain) this.dismiss();
    else if (this.#leaveFor(this.past.at(-2))) this.ahead.unshift(this.past.pop());
  }

  forward() {
    if (this.#leaveFor(this.ahead[0])) this.past.push(this.ahead.shift());
  }

  /** Only a routed dialog has a say in a navigation. */
  #leaveFor(path: string) {
    if (path === this.page) return true;
    if (this.refuses && dialogsAt(this.page).some((dialog) => !dialogsAt(path).includes(dialog)))
      return false;
    this.plain = 0;
    return true;
  }
}

/** The paths of the routed dialogs that a path shows, bottom first. */
export function dialogsAt(path: string): string[] {
  const [job] = /^\/jobs\/\d/.exec(path) ?? [];
  if (!job) return [];
  return path.endsWith('edit') ? [job, path] : [job];
}
