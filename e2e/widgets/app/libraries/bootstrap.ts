import '@angular/localize/init';
import { NgbInputDatepicker } from '@ng-bootstrap/ng-bootstrap/datepicker';
import { NgbDropdownModule } from '@ng-bootstrap/ng-bootstrap/dropdown';
import { NgbTypeahead } from '@ng-bootstrap/ng-bootstrap/typeahead';
import styles from 'bootstrap/dist/css/bootstrap.min.css';
import type { Library } from '../library';

export default {
  styles: [styles],
  imports: [NgbInputDatepicker, NgbDropdownModule, NgbTypeahead],
  widgets: {
    // Bootstrap's script listens at the document, so it is kept away from ng-bootstrap's tests.
    dropdown: () => import('bootstrap'),
    async modal(element) {
      const { Modal } = await import('bootstrap');
      new Modal(element).show();
    },
  },
} satisfies Library;
