import { Component, inject, signal, ViewEncapsulation } from '@angular/core';
import { RouterLink, RouterOutlet, type Routes } from '@angular/router';
import { DialogModule, DialogService, draggable, html } from 'ngx-parley';
import { TrapFocus } from 'ngx-parley/focus';
import { LazyDialogService } from 'ngx-parley/lazy';
import { confirmGuard } from 'ngx-parley/router';
import { EditUser } from './edit-user/edit-user';

export const routes: Routes = [
  { path: '', children: [] },
  { path: 'admin', children: [], canActivate: [confirmGuard({ title: 'Enter?' })] },
];

/** Uses every entry point, and the component that `ng generate` wrote. */
@Component({
  selector: 'app-page',
  imports: [DialogModule, RouterLink, RouterOutlet, TrapFocus],
  template: `
    <button (click)="edit()">Edit</button>
    <button (click)="remove()">Delete</button>
    <button (click)="help()">Help</button>
    <button #rename>Rename</button>
    <form *tooltipDialog="rename; label: 'Rename'; onSubmit: save">
      <input name="title" aria-label="Title" />
    </form>
    <ng-template dialog [open]="greeting" [dialogOptions]="{ title: 'Declared' }">Hello</ng-template>
    <button [dialogTrigger]="more">More</button>
    <ng-template #more><h2 dialogTitle>More</h2></ng-template>
    <a routerLink="admin" [trapFocus]="false">Admin</a>
    <p>Result: {{ result() }}</p>
    <router-outlet />
  `,
})
export class Page {
  private readonly dialogs = inject(DialogService);
  private readonly lazy = inject(LazyDialogService);
  protected readonly result = signal<unknown>('none');
  protected readonly greeting = typeof window === 'undefined';

  constructor() {
    if (!this.greeting) return;
    // Nobody is there to answer on the server, so each of these has to settle by itself.
    const refs = [
      this.dialogs.confirm('Sure?'),
      this.dialogs.prompt('Name'),
      this.dialogs.progress(),
      this.dialogs.open(EditUser),
    ];
    void Promise.all(refs.map((ref) => ref.result)).then((results) =>
      this.result.set(`${JSON.stringify(results)} ${refs.map((ref) => ref.closeReason())}`),
    );
  }

  protected async edit(): Promise<void> {
    const user = await this.dialogs.open(EditUser, { inputs: { name: 'Ada' }, features: [draggable()] })
      .result;
    this.result.set(user?.name);
  }

  async remove(): Promise<void> {
    this.result.set(await this.dialogs.confirm({ title: 'Delete?', icon: 'warning' }));
  }

  protected help(): void {
    void this.lazy.open(html('<b>Read me</b>'), { title: 'Help' });
  }

  protected save(data: FormData): void {
    this.result.set(data.get('title'));
  }
}

@Component({ selector: 'app-root', imports: [Page], template: '<app-page />' })
export class App {}

@Component({
  selector: 'app-root[shadow]',
  imports: [Page],
  template: '<app-page />',
  encapsulation: ViewEncapsulation.ShadowDom,
})
export class ShadowApp {}
