import { NgModule } from '@angular/core';
import { Dialog } from './directives/dialog';
import { DialogButtonDirective } from './directives/dialog-button';
import { DialogClose } from './directives/dialog-close';
import { DialogActions, DialogContent, DialogDescription, DialogTitle } from './directives/dialog-parts';
import { DialogTrigger } from './directives/dialog-trigger';
import { TooltipDialog } from './anchored/tooltip-dialog/tooltip-dialog';

const DIRECTIVES = [
  Dialog,
  DialogActions,
  DialogButtonDirective,
  DialogClose,
  DialogContent,
  DialogDescription,
  DialogTitle,
  DialogTrigger,
  TooltipDialog,
];

/** Every directive, for apps that use NgModules. */
@NgModule({ imports: DIRECTIVES, exports: DIRECTIVES })
export class DialogModule {}
