import tinymce from 'tinymce';
import type { Library } from '../library';

export default {
  widgets: {
    editor: (target, picked) =>
      tinymce.init({
        target,
        base_url: '/tinymce',
        suffix: '.min',
        license_key: 'gpl',
        promotion: false,
        statusbar: false,
        height: 180,
        plugins: 'link',
        toolbar: 'link',
        menubar: 'format',
        menu: { format: { title: 'Format', items: 'bold italic underline' } },
        setup: (editor) =>
          editor.on('ExecCommand', ({ command }) => {
            if (command === 'Italic' || editor.getContent().includes('<a ')) picked();
          }),
      }),
  },
} satisfies Library;
