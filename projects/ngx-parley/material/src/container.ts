import { CdkPortalOutlet } from '@angular/cdk/portal';
import {
  ChangeDetectionStrategy,
  Component,
  createComponent,
  EnvironmentInjector,
  inject,
  InjectionToken,
  ViewChild,
  ViewContainerRef,
  ViewEncapsulation,
} from '@angular/core';

/** Carries the stylesheet. */
@Component({
  selector: 'dialog-material-styles',
  template: '',
  styleUrl: './container.scss',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class MaterialStyles {}

/** Adds the styles once, and keeps them: a stylesheet that comes and goes restyles the whole page. */
const STYLES = new InjectionToken('MaterialStyles', {
  factory: () => createComponent(MaterialStyles, { environmentInjector: inject(EnvironmentInjector) }),
});

/** The panel, with the elements and class names that apps select in Material's. */
@Component({
  selector: 'mat-dialog-container',
  imports: [CdkPortalOutlet],
  template: `
    <div class="mat-mdc-dialog-inner-container mdc-dialog__container">
      <div class="mat-mdc-dialog-surface mdc-dialog__surface"><ng-template cdkPortalOutlet /></div>
    </div>
  `,
  host: { class: 'cdk-dialog-container mat-mdc-dialog-container mdc-dialog' },
  // The content may rely on being checked with the rest of the app.
  changeDetection: ChangeDetectionStrategy.Eager,
})
export class Container {
  @ViewChild(CdkPortalOutlet, { static: true }) outlet!: CdkPortalOutlet;

  @ViewChild(CdkPortalOutlet, { static: true, read: ViewContainerRef }) views!: ViewContainerRef;

  constructor() {
    inject(STYLES);
  }
}
