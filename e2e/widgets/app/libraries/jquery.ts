import jQuery from 'jquery';
import jQueryUiStyles from 'jquery-ui/dist/themes/base/jquery-ui.css';
import addSelect2 from 'select2';
import select2Styles from 'select2/dist/css/select2.css';
import { FRUIT, type Library } from '../library';

Object.assign(window, { jQuery });
addSelect2(window, jQuery);
await import('jquery-ui/dist/jquery-ui.js');

export default {
  styles: [jQueryUiStyles, select2Styles],
  widgets: {
    select2: (select, picked) => jQuery(select).select2({ width: '100%' }).on('select2:select', picked),
    datepicker: (input, onSelect) => jQuery(input).datepicker({ onSelect }),
    autocomplete: (input, select) =>
      jQuery(input).autocomplete({ source: (_, give) => give(FRUIT), delay: 0, select }),
  },
} satisfies Library;
