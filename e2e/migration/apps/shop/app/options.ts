import type { MatDialogConfig } from '@angular/material/dialog';

export const LOCKED: MatDialogConfig = { disableClose: true, autoFocus: false };
