import Aura from '@primeuix/themes/aura';
import { MessageService } from 'primeng/api';
import { providePrimeNG } from 'primeng/config';
import { DatePicker } from 'primeng/datepicker';
import { Select } from 'primeng/select';
import { Toast } from 'primeng/toast';
import type { Library } from '../library';

export default {
  imports: [Select, DatePicker, Toast],
  providers: [providePrimeNG({ theme: { preset: Aura } }), MessageService],
  toasts(injector) {
    const messages = injector.get(MessageService);
    return { show: (summary) => messages.add({ summary, sticky: true }), clear: () => messages.clear() };
  },
} satisfies Library;
