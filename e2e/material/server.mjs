// Prints what the server renders for a page that opens a dialog as it starts, with the MatDialog of the named package.
import '@angular/compiler';
import { Component, ErrorHandler, inject } from '@angular/core';
import { MatDialogModule } from '@angular/material/dialog';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';

const { MatDialog } = await import(process.argv[2]);

const Content = Component({
  selector: 'app-content',
  imports: [MatDialogModule],
  template: '<h2 mat-dialog-title>Welcome</h2>',
})(class {});

const Root = Component({ selector: 'app-root', template: 'Page {{ count }}' })(
  class {
    dialog = inject(MatDialog);
    ngOnInit() {
      this.dialog.open(Content, { id: 'welcome' });
      this.dialog.open(Content).close();
      this.count = this.dialog.openDialogs.length;
    }
  },
);

function handleError(error) {
  console.error(error);
  process.exit(1);
}

const providers = [provideServerRendering(), { provide: ErrorHandler, useValue: { handleError } }];
const html = await renderApplication((context) => bootstrapApplication(Root, { providers }, context), {
  document: '<app-root></app-root>',
});
console.log(html);
