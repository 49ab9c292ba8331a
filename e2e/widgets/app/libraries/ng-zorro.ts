import { registerLocaleData } from '@angular/common';
import en from '@angular/common/locales/en';
import { NzDatePickerModule } from 'ng-zorro-antd/date-picker';
import { en_US, provideNzI18n } from 'ng-zorro-antd/i18n';
import { NzMessageService } from 'ng-zorro-antd/message';
import styles from 'ng-zorro-antd/ng-zorro-antd.min.css';
import { NzSelectModule } from 'ng-zorro-antd/select';
import type { Library } from '../library';

registerLocaleData(en);

export default {
  styles: [styles],
  imports: [NzSelectModule, NzDatePickerModule],
  providers: [provideNzI18n(en_US)],
  toasts(injector) {
    const messages = injector.get(NzMessageService);
    return { show: (text) => messages.info(text, { nzDuration: 0 }), clear: () => messages.remove() };
  },
} satisfies Library;
