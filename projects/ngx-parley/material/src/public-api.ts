export { MatDialog, MatDialogModule } from './mat-dialog';
// Material's own, so that a component works whichever of the two services opens it.
export {
  MAT_DIALOG_DATA,
  MAT_DIALOG_DEFAULT_OPTIONS,
  MAT_DIALOG_SCROLL_STRATEGY,
  MatDialogActions,
  MatDialogClose,
  MatDialogConfig,
  MatDialogContainer,
  MatDialogContent,
  MatDialogRef,
  MatDialogState,
  MatDialogTitle,
  type AutoFocusTarget,
  type DialogPosition,
  type DialogRole,
} from '@angular/material/dialog';
