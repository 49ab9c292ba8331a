// The configuration of the `lazy-configured` app: a sheet on phones, a language, and the app's own button.
import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { DialogModule, sheet, type DialogButton, type DialogConfig } from 'ngx-parley';
import { de } from 'ngx-parley/locales';

@Component({
  selector: 'bench-button',
  imports: [DialogModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<button [dialogButton]="button()" #b="dialogButton">{{ b.label() }}</button>`,
})
class AppButton {
  readonly button = input.required<DialogButton>();
}

export default {
  labels: de,
  defaults: { buttonComponent: AppButton, features: [sheet({ onSmall: true })] },
} satisfies DialogConfig;
