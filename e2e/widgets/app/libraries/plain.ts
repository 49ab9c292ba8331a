// Small libraries with no framework and no listeners until they are used.
import AirDatepicker from 'air-datepicker';
import airStyles from 'air-datepicker/air-datepicker.css';
import flatpickr from 'flatpickr';
import flatpickrStyles from 'flatpickr/dist/flatpickr.css';
import intlTelInput from 'intl-tel-input';
import phoneStyles from 'intl-tel-input/styles';
import { map } from 'leaflet';
import leafletStyles from 'leaflet/dist/leaflet.css';
import { html, LitElement } from 'lit';
import tippy from 'tippy.js';
import tippyStyles from 'tippy.js/dist/tippy.css';
import TomSelect from 'tom-select';
import tomSelectStyles from 'tom-select/dist/css/tom-select.css';
import type { Library } from '../library';

customElements.define(
  'lit-input',
  class extends LitElement {
    static override shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };

    override render() {
      return html`<input id="inner" aria-label="Name" />`;
    }
  },
);

export default {
  styles: [airStyles, phoneStyles, flatpickrStyles, leafletStyles, tippyStyles, tomSelectStyles],
  widgets: {
    air: (input, onSelect) => new AirDatepicker(input, { onSelect, autoClose: true }),
    phone(input, picked) {
      intlTelInput(input as HTMLInputElement, { initialCountry: 'gb', onlyCountries: ['af', 'al', 'gb'] });
      input.addEventListener('countrychange', picked);
    },
    flatpickr: (input, onChange) => flatpickr(input, { onChange }),
    tomSelect: (select, onChange) =>
      new TomSelect(select as HTMLSelectElement, { dropdownParent: 'body', onChange }),
    tippy(button, picked) {
      const content = Object.assign(document.createElement('button'), {
        textContent: 'Pin',
        onclick: picked,
      });
      tippy(button, {
        content,
        interactive: true,
        trigger: 'click',
        placement: 'bottom',
        appendTo: document.body,
      });
    },
    leaflet(element) {
      element.dataset['measured'] = `${map(element).setView([0, 0], 2).getSize().x}`;
    },
  },
} satisfies Library;
