import type { DialogFeature } from 'ngx-parley';
import type { DialogInternals } from 'ngx-parley/private';

/**
 * Makes the browser's Back button dismiss the dialog even while it is not dirty, in place of leaving the page. It does
 * nothing on the dialog of a `dialogRoute`, which Back closes anyway.
 */
export function closeOnBack(): DialogFeature {
  return { attach: ({ ref }) => (ref as unknown as DialogInternals).declare({ closesOnBack: true }) };
}
