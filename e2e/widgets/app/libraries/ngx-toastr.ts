import { provideToastr, ToastrService } from 'ngx-toastr';
import styles from 'ngx-toastr/toastr';
import type { Library } from '../library';

export default {
  styles: [styles],
  providers: [provideToastr({ disableTimeOut: true, tapToDismiss: false })],
  toasts(injector) {
    const toastr = injector.get(ToastrService);
    return { show: (text) => toastr.info(text), clear: () => toastr.clear() };
  },
} satisfies Library;
