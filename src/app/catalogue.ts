import type { Type } from '@angular/core';
import type { Routes } from '@angular/router';
import { ExamplePage } from './example-page';
import { Basket } from './examples/basket';
import { DeleteRow } from './examples/delete-row';
import { EditUser } from './examples/edit-user';
import { FilterDrawer } from './examples/filter-drawer';
import { FocusRecipes } from './examples/focus-recipes';
import { InlinePanel } from './examples/inline-panel';
import { Invite } from './examples/invite';
import { Messages } from './examples/messages';
import { Notes } from './examples/notes';
import { Orders, orderRoutes } from './examples/orders';
import { OwnDropdown } from './examples/own-dropdown';
import { ProductEditor } from './examples/product-editor';
import { Rename } from './examples/rename';
import { Terms } from './examples/terms';
import { Themes } from './examples/themes';
import { leaveGuard, UnsavedForm } from './examples/unsaved-form';
import { Upload } from './examples/upload';

/** An example's path is also the name of its source file. */
export const EXAMPLES: readonly { path: string; title: string; about: string; component: Type<unknown> }[] = [
  {
    path: 'edit-user',
    title: 'Edit a user',
    component: EditUser,
    about: 'A component with typed inputs and a typed result. It asks before it drops your changes.',
  },
  {
    path: 'invite',
    title: 'Invite with Signal Forms',
    component: Invite,
    about: 'A signal form that submits itself. The server answers 422 for an address that it knows.',
  },
  {
    path: 'delete-row',
    title: 'Delete a row',
    component: DeleteRow,
    about: 'A confirm as an RxJS operator. Afterwards, focus moves on to the next row.',
  },
  {
    path: 'rename',
    title: 'Rename in place',
    component: Rename,
    about: 'A tooltip dialog. Hover to see it, and click or press Tab to use it.',
  },
  {
    path: 'upload',
    title: 'Upload with cancel',
    component: Upload,
    about: 'Progress that you drive by hand, or that follows an observable.',
  },
  {
    path: 'unsaved-form',
    title: 'Leave an unsaved form',
    component: UnsavedForm,
    about: 'Type something, then go to another example or press Back.',
  },
  {
    path: 'messages',
    title: 'Tell and ask',
    component: Messages,
    about: 'Alerts with icons, and a prompt with validation.',
  },
  {
    path: 'basket',
    title: 'Change a quantity',
    component: Basket,
    about: 'A model bound both ways, an output, and a service that only the opener provides.',
  },
  {
    path: 'terms',
    title: 'Accept the terms',
    component: Terms,
    about: 'A template that brings its own title, scrolling section and buttons.',
  },
  {
    path: 'product-editor',
    title: 'Publish a product',
    component: ProductEditor,
    about: 'A loaded form and a flow, against a slow local server on which every other save fails.',
  },
  {
    path: 'filter-drawer',
    title: 'Filter in a drawer',
    component: FilterDrawer,
    about: 'A declared drawer that keeps its state. Swipe it away, or press Back.',
  },
  {
    path: 'notes',
    title: 'Take notes in windows',
    component: Notes,
    about:
      'Windows that leave the page usable. Drag and resize them, and press F6 to go to the page and back.',
  },
  {
    path: 'orders',
    title: 'Link to an order',
    component: Orders,
    about: 'A dialog with its own URL. Reload it, or press Back.',
  },
  {
    path: 'themes',
    title: 'Match a design system',
    component: Themes,
    about: 'One dialog in the default look, on Material 3 tokens and on Bootstrap 5.',
  },
  {
    path: 'inline-panel',
    title: 'Trap focus in a panel',
    component: InlinePanel,
    about: 'The focus toolkit, with no dialog at all.',
  },
  {
    path: 'own-dropdown',
    title: 'Use your own dropdown',
    component: OwnDropdown,
    about: 'A home-made layer on the stack: Escape closes it first, and the dialog second.',
  },
  {
    path: 'focus-recipes',
    title: 'Focus recipes',
    component: FocusRecipes,
    about: 'Keyboard-only rings, virtual focus and interactivity checks, from the CDK.',
  },
];

const EXTRAS: Record<string, Routes[number] | undefined> = {
  'unsaved-form': { canDeactivate: [leaveGuard] },
  orders: { children: orderRoutes },
};

export const routes: Routes = [
  ...EXAMPLES.map(({ path, title, about, component }) => ({
    path,
    title: `${title} · ngx-parley`,
    component: ExamplePage,
    data: { file: path, heading: title, about },
    children: [{ path: '', component, ...EXTRAS[path] }],
  })),
  { path: '**', redirectTo: EXAMPLES[0].path },
];
