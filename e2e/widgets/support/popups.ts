// The widgets that open something. Each goes through the same tests.

export interface Popup {
  name: string;
  /** A file in app/libraries. */
  library: string;
  template: string;
  /** What to click to open it, and the keys to press after that. */
  opener: string;
  openKeys?: string[];
  popup: string;
  /** Something in the popup that picks when clicked, after `fill` has been typed. */
  item: string;
  fill?: string;
  /** A line of the accessibility tree that only the open popup gives. */
  spoken: RegExp;
  /** The keys that lead up to an Enter that picks. Left out if the widget has no such Enter. */
  beforeEnter?: string[];
  /** The widget does nothing on Escape. */
  ignoresEscape?: boolean;
  /** It is a form control with `required`. */
  required?: boolean;
  /** It is placed in the viewport, not by its field. */
  centred?: boolean;
  /** It stays in the dialog's DOM, so there is nothing to lift. */
  inline?: boolean;
}

const MODEL = 'name="value" ngModel required (ngModelChange)="picked()"';
const OPTIONS =
  '<option value=""></option><option>Apple</option><option>Banana</option><option>Cherry</option>';
const A_DAY = /^(gridcell|cell|StaticText|link): 15$/;
const LIST = { spoken: /^(option|StaticText): Banana$/, beforeEnter: ['ArrowDown'], required: true };

function ngBootstrap(inline: boolean): Popup[] {
  const container = inline ? '' : 'container="body"';
  const common = { library: 'bootstrap', inline };
  const where = inline ? 'in place' : 'in the body';
  // No control says that the date picker is open, so in place it is clipped as by any scroller, unless it has room.
  const room = inline ? '<div style="height: 300px"></div>' : '';
  return [
    {
      ...common,
      name: `ng-bootstrap date picker ${where}`,
      template: `<input ngbDatepicker #picker="ngbDatepicker" ${container} placement="bottom-start" name="value"
        ngModel required (dateSelect)="picked()" />
        <button type="button" (click)="picker.toggle()">Calendar</button>${room}`,
      opener: '#field button',
      popup: 'ngb-datepicker',
      item: '.ngb-dp-week:nth-child(4) .ngb-dp-day',
      spoken: A_DAY,
      beforeEnter: [],
      required: true,
    },
    {
      ...common,
      ...LIST,
      name: `ng-bootstrap typeahead ${where}`,
      template: `<input [ngbTypeahead]="search" ${container} name="value" ngModel required (selectItem)="picked()" />`,
      opener: '#field input',
      openKeys: ['a'],
      popup: 'ngb-typeahead-window',
      item: 'ngb-typeahead-window button:nth-of-type(2)',
      spoken: /^option: B ?a ?nana$/,
    },
    {
      ...common,
      name: `ng-bootstrap dropdown ${where}`,
      template: `<div ngbDropdown ${container}>
        <button type="button" ngbDropdownToggle>Fruit</button>
        <div ngbDropdownMenu>
          @for (name of fruit; track name) { <button type="button" ngbDropdownItem (click)="picked()">{{ name }}</button> }
        </div></div>`,
      opener: '#field .dropdown-toggle',
      popup: '.dropdown-menu',
      item: '.dropdown-item:nth-child(2)',
      spoken: /^button: Banana$/,
      beforeEnter: ['ArrowDown'],
    },
  ];
}

export const POPUPS: Popup[] = [
  {
    ...LIST,
    name: 'ng-select',
    library: 'ng-select',
    template: `<ng-select [items]="fruit" appendTo="body" ${MODEL} />`,
    opener: 'ng-select',
    popup: 'ng-dropdown-panel',
    item: '.ng-option:nth-child(2)',
  },
  {
    ...LIST,
    name: 'ng-select in place',
    library: 'ng-select',
    template: `<ng-select [items]="fruit" ${MODEL} />`,
    opener: 'ng-select',
    popup: 'ng-dropdown-panel',
    item: '.ng-option:nth-child(2)',
  },
  {
    ...LIST,
    name: 'PrimeNG select in place',
    library: 'primeng',
    template: `<p-select [options]="fruit" placeholder="Fruit" ${MODEL} />`,
    opener: 'p-select',
    popup: '.p-select-overlay',
    item: '.p-select-option[aria-label=Banana]',
  },
  {
    name: 'Bootstrap dropdown',
    library: 'bootstrap',
    template: `<div class="dropdown">
      <button type="button" widget="dropdown" data-bs-toggle="dropdown" aria-expanded="false">Fruit</button>
      <div class="dropdown-menu">
        @for (name of fruit; track name) { <button type="button" class="dropdown-item" (click)="picked()">{{ name }}</button> }
      </div></div>`,
    opener: '#field button',
    popup: '.dropdown-menu',
    item: '.dropdown-item:nth-child(2)',
    spoken: /^button: Banana$/,
    beforeEnter: ['ArrowDown'],
  },
  {
    name: 'Air Datepicker',
    library: 'plain',
    template: '<input widget="air" />',
    opener: '#field input',
    popup: '.air-datepicker.-active-',
    item: '.air-datepicker.-active- .air-datepicker-cell:nth-child(17)',
    spoken: A_DAY,
    beforeEnter: ['ArrowDown'],
  },
  {
    name: 'intl-tel-input',
    library: 'plain',
    template: '<input type="tel" widget="phone" />',
    opener: '.iti__selected-country',
    popup: '.iti__country-list',
    item: '.iti__country:nth-child(2)',
    spoken: /^option: .*Albania/,
    beforeEnter: ['ArrowDown'],
  },
  {
    name: 'Ionic select',
    library: 'ionic',
    template: `<ion-select widget="select" aria-label="Fruit" placeholder="Fruit" interface="popover">
      @for (name of fruit; track name) { <ion-select-option [attr.value]="name">{{ name }}</ion-select-option> }
      </ion-select>`,
    opener: 'ion-select',
    popup: 'ion-select-popover',
    item: 'ion-select-popover ion-item:nth-of-type(2)',
    spoken: /^radio: Banana$/,
  },
  {
    ...LIST,
    name: 'PrimeNG select',
    library: 'primeng',
    template: `<p-select [options]="fruit" placeholder="Fruit" appendTo="body" ${MODEL} />`,
    opener: 'p-select',
    popup: '.p-select-overlay',
    item: '.p-select-option[aria-label=Banana]',
  },
  {
    name: 'PrimeNG date picker',
    library: 'primeng',
    template: `<p-datepicker appendTo="body" ${MODEL} />`,
    opener: '#field input',
    popup: '.p-datepicker-panel',
    item: '.p-datepicker-panel tbody tr:nth-child(3) td span',
    spoken: A_DAY,
    required: true,
  },
  ...ngBootstrap(false),
  ...ngBootstrap(true),
  {
    ...LIST,
    name: 'ng-zorro select',
    library: 'ng-zorro',
    template: `<nz-select style="width: 200px" ${MODEL}>
      @for (name of fruit; track name) { <nz-option [nzValue]="name" [nzLabel]="name" /> }
      </nz-select>`,
    opener: 'nz-select',
    popup: '.ant-select-dropdown',
    item: 'nz-option-item:nth-of-type(2)',
  },
  {
    name: 'ng-zorro date picker',
    library: 'ng-zorro',
    template: `<nz-date-picker ${MODEL} />`,
    opener: '#field input',
    popup: '.ant-picker-panel-container',
    item: '.ant-picker-content tbody tr:nth-child(3) td',
    spoken: A_DAY,
    beforeEnter: [...'2030-01-15'],
    required: true,
  },
  {
    name: 'TinyMCE menu',
    library: 'tinymce',
    template: '<textarea widget="editor"></textarea>',
    opener: '.tox-mbtn',
    popup: '.tox-menu',
    item: '.tox-collection__item:nth-child(2)',
    spoken: /^menuitem\w*: Italic/,
    beforeEnter: ['ArrowDown'],
  },
  {
    name: 'TinyMCE link dialog',
    library: 'tinymce',
    template: '<textarea widget="editor"></textarea>',
    opener: '.tox-tbtn',
    popup: '.tox-dialog',
    fill: '/a',
    item: '.tox-dialog__footer .tox-button:not(.tox-button--secondary)',
    spoken: /^dialog: Insert\/Edit Link$/,
    beforeEnter: [...'/a'],
    centred: true,
  },
  {
    name: 'SweetAlert2',
    library: 'sweetalert2',
    template: '<button type="button" widget="ask">Ask</button>',
    opener: '#field button',
    popup: '.swal2-popup',
    item: '.swal2-confirm',
    spoken: /^button: Yes$/,
    beforeEnter: [],
    centred: true,
  },
  {
    name: 'flatpickr',
    library: 'plain',
    template: '<input widget="flatpickr" />',
    opener: '#field input',
    popup: '.flatpickr-calendar.open',
    item: '.flatpickr-calendar.open .flatpickr-day:nth-child(17)',
    spoken: A_DAY,
    beforeEnter: ['ArrowDown'],
  },
  {
    ...LIST,
    name: 'Tom Select',
    library: 'plain',
    template: `<select widget="tomSelect" required>${OPTIONS}</select>`,
    opener: '.ts-control',
    popup: '.ts-dropdown',
    item: '.ts-dropdown:not([style*=none]) [data-value=Banana]',
    spoken: /^option: Banana$/,
  },
  {
    name: 'Tippy.js',
    library: 'plain',
    template: '<button type="button" widget="tippy">More</button>',
    opener: '#field button',
    popup: '.tippy-box',
    item: '.tippy-box button',
    spoken: /^button: Pin$/,
    ignoresEscape: true,
  },
  {
    ...LIST,
    name: 'Select2',
    library: 'jquery',
    template: `<select widget="select2" required>${OPTIONS}</select>`,
    opener: '.select2-selection',
    popup: '.select2-dropdown',
    item: '.select2-results__option[id$=Banana]',
  },
  {
    name: 'jQuery UI date picker',
    library: 'jquery',
    template: '<input widget="datepicker" />',
    opener: '#field input',
    popup: '#ui-datepicker-div',
    item: '.ui-datepicker-calendar tbody tr:nth-child(3) a',
    spoken: A_DAY,
    beforeEnter: [],
  },
  {
    ...LIST,
    name: 'jQuery UI autocomplete',
    library: 'jquery',
    template: '<input widget="autocomplete" required />',
    opener: '#field input',
    openKeys: ['a'],
    popup: '.ui-autocomplete',
    item: '.ui-autocomplete:not([style*=none]) li:nth-child(2)',
  },
];
