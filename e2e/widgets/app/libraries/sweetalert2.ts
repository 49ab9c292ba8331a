import Swal from 'sweetalert2';
import type { Library } from '../library';

export default {
  widgets: {
    ask: (button, picked) =>
      button.addEventListener('click', async () => {
        const { isConfirmed } = await Swal.fire({
          title: 'Sure?',
          confirmButtonText: 'Yes',
          showCancelButton: true,
        });
        if (isConfirmed) picked();
      }),
  },
  toasts: () => ({
    show: (title) => void Swal.fire({ title, toast: true, position: 'top-end', showConfirmButton: false }),
    clear: () => Swal.close(),
  }),
} satisfies Library;
