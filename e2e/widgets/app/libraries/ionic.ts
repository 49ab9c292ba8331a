import { initialize } from '@ionic/core/components';
import { defineCustomElement as defineOption } from '@ionic/core/components/ion-select-option.js';
import { defineCustomElement as defineSelect } from '@ionic/core/components/ion-select.js';
import styles from '@ionic/core/css/core.css';
import type { Library } from '../library';

initialize({ mode: 'md' });
defineSelect();
defineOption();

export default {
  styles: [styles],
  widgets: { select: (select, picked) => select.addEventListener('ionChange', picked) },
} satisfies Library;
