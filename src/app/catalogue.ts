import type { Type } from '@angular/core';
import type { Route } from '@angular/router';
import { AskOnce } from './examples/ask-once';
import { Basket } from './examples/basket';
import { DeleteRow } from './examples/delete-row';
import { DesignSystem } from './examples/design-system';
import { EditUser } from './examples/edit-user';
import { FilterDrawer } from './examples/filter-drawer';
import { FocusRecipes } from './examples/focus-recipes';
import { InlinePanel } from './examples/inline-panel';
import { Invite } from './examples/invite';
import { Languages } from './examples/languages';
import { LongList } from './examples/long-list';
import { MaterialButtons } from './examples/material-buttons';
import { Messages } from './examples/messages';
import { Notes } from './examples/notes';
import { Orders, orderRoutes } from './examples/orders';
import { OwnButtons } from './examples/own-buttons';
import { OwnDropdown } from './examples/own-dropdown';
import { PlacesSheet } from './examples/places-sheet';
import { ProductEditor } from './examples/product-editor';
import { Rename } from './examples/rename';
import { SessionExpired } from './examples/session-expired';
import { Terms } from './examples/terms';
import { Themes } from './examples/themes';
import { leaveGuard, UnsavedForm } from './examples/unsaved-form';
import { Upload } from './examples/upload';
import { Wizard } from './examples/wizard';

export interface Example {
  /** Also the name of its source file. */
  path: string;
  title: string;
  about: string;
  component: Type<unknown>;
  /** What it shows of the manual, each a page's name and perhaps `#` and a heading's id. It runs under the first. */
  topics: string[];
  /** More for its route. */
  route?: Route;
}

export const EXAMPLES: readonly Example[] = [
  {
    path: 'edit-user',
    title: 'Edit a user',
    component: EditUser,
    about: 'A component with typed inputs and a typed result. It asks before it drops your changes.',
    topics: ['dialogs#open-a-component', 'forms#keep-unsaved-changes'],
  },
  {
    path: 'invite',
    title: 'Invite with Signal Forms',
    component: Invite,
    about: 'A signal form that submits itself. The server answers 422 for an address that it knows.',
    topics: ['forms#show-a-servers-errors-on-fields'],
  },
  {
    path: 'wizard',
    title: 'Step through a wizard',
    component: Wizard,
    about: 'Back and Next, with a form in each step. Next checks only the form in view.',
    topics: ['forms#build-a-wizard'],
  },
  {
    path: 'delete-row',
    title: 'Delete a row',
    component: DeleteRow,
    about: 'A confirm as an RxJS operator. Afterwards, focus moves on to the next row.',
    topics: ['helpers#operators'],
  },
  {
    path: 'rename',
    title: 'Rename in place',
    component: Rename,
    about: 'A tooltip dialog. Hover to see it, and click or press Tab to use it.',
    topics: ['tooltip-dialog'],
  },
  {
    path: 'long-list',
    title: 'Confirm at the row',
    component: LongList,
    about: 'A virtual list of 10,000 rows, with a small confirm beside each button.',
    topics: ['anchoring'],
  },
  {
    path: 'upload',
    title: 'Upload with cancel',
    component: Upload,
    about: 'Progress that you drive by hand, or that follows an observable.',
    topics: ['helpers#progress', 'helpers#operators'],
  },
  {
    path: 'unsaved-form',
    title: 'Leave an unsaved form',
    component: UnsavedForm,
    route: { canDeactivate: [leaveGuard] },
    about: 'Type something, then go to another example or press Back.',
    topics: ['routing#ask-before-leaving-a-page'],
  },
  {
    path: 'messages',
    title: 'Tell and ask',
    component: Messages,
    about: 'Alerts with icons, and a prompt with validation.',
    topics: ['helpers#prompt', 'helpers#alert-and-confirm'],
  },
  {
    path: 'basket',
    title: 'Change a quantity',
    component: Basket,
    about: 'A model bound both ways, an output, and a service that only the opener provides.',
    topics: ['dialogs#pass-inputs-and-outputs', 'dialogs#use-your-own-services'],
  },
  {
    path: 'terms',
    title: 'Accept the terms',
    component: Terms,
    about: 'A template that brings its own title, scrolling section and buttons.',
    topics: ['dialogs#open-a-template', 'dialogs#declare-a-dialog'],
  },
  {
    path: 'product-editor',
    title: 'Publish a product',
    component: ProductEditor,
    about: 'A loaded form and a flow, against a slow local server on which every other save fails.',
    topics: ['buttons#run-an-action', 'loading#load-the-component-or-its-inputs', 'helpers#flows'],
  },
  {
    path: 'session-expired',
    title: 'Sign in again',
    component: SessionExpired,
    about: 'An HTTP interceptor asks once when three requests fail with 401, and then repeats them.',
    topics: ['dialogs#ask-from-an-http-interceptor'],
  },
  {
    path: 'filter-drawer',
    title: 'Filter in a drawer',
    component: FilterDrawer,
    about: 'A declared drawer that keeps its state. Swipe it away, or press Back.',
    topics: ['layout#drawers', 'dialogs#declare-a-dialog', 'routing#back-and-unsaved-changes'],
  },
  {
    path: 'places-sheet',
    title: 'Pull up a sheet',
    component: PlacesSheet,
    about: 'A bottom sheet with three heights. Drag it, or use the arrow keys on its handle.',
    topics: ['layout#bottom-sheets'],
  },
  {
    path: 'ask-once',
    title: "Don't ask again",
    component: AskOnce,
    about: 'A confirm with a checkbox in its footer, and a count in its header.',
    topics: ['buttons#add-to-the-header-or-the-footer'],
  },
  {
    path: 'notes',
    title: 'Take notes in windows',
    component: Notes,
    about:
      'Windows that leave the page usable. Drag, resize and maximize them, and press F6 to go to the page and back.',
    topics: ['layout#windows', 'dialogs#several-dialogs-at-once'],
  },
  {
    path: 'orders',
    title: 'Link to an order',
    component: Orders,
    route: { children: orderRoutes },
    about: 'A dialog with its own URL. Reload it, or press Back.',
    topics: ['routing#give-a-dialog-a-url'],
  },
  {
    path: 'design-system',
    title: 'Brand every dialog',
    component: DesignSystem,
    about: 'One set of defaults gives all dialogs your colours, font and buttons.',
    topics: ['theming#a-design-system-for-the-whole-app'],
  },
  {
    path: 'themes',
    title: 'Match a design system',
    component: Themes,
    about: 'One dialog in the default look, on Material 3 tokens and on Bootstrap 5.',
    topics: ['theming#variables', 'theming#material-3', 'theming#bootstrap-5'],
  },
  {
    path: 'own-buttons',
    title: 'Use your own buttons',
    component: OwnButtons,
    about: "A design system's button, in the content and in the footer of a confirm.",
    topics: ['buttons#use-your-own-buttons'],
  },
  {
    path: 'material-buttons',
    title: "Use Material's buttons",
    component: MaterialButtons,
    about: 'A confirm whose footer is drawn with matButton.',
    topics: ['buttons#use-your-own-buttons'],
  },
  {
    path: 'languages',
    title: 'Switch language',
    component: Languages,
    about: 'The built-in labels in each language that ships. Your choice holds for the other examples too.',
    topics: ['languages#switch-language-at-run-time'],
  },
  {
    path: 'inline-panel',
    title: 'Trap focus in a panel',
    component: InlinePanel,
    about: 'The focus toolkit, with no dialog at all.',
    topics: ['focus#trap-focus', 'focus#find-and-move'],
  },
  {
    path: 'own-dropdown',
    title: 'Use your own dropdown',
    component: OwnDropdown,
    about: 'A home-made layer on the stack: Escape closes it first, and the dialog second.',
    topics: ['focus#put-your-own-popover-on-the-stack'],
  },
  {
    path: 'focus-recipes',
    title: 'Focus recipes',
    component: FocusRecipes,
    about: 'Keyboard-only rings, virtual focus and interactivity checks, from the CDK.',
    topics: ['focus#recipes-from-the-cdk'],
  },
];
