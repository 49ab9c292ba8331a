import { NgModule, provideZoneChangeDetection } from '@angular/core';
import { MAT_DIALOG_DEFAULT_OPTIONS, MatDialogConfig } from '@angular/material/dialog';
import { BrowserModule } from '@angular/platform-browser';
import { RouterModule } from '@angular/router';
import { AppComponent } from './app.component';
import { ConfirmComponent } from './confirm';
import { MaterialModule } from './material.module';

@NgModule({
  declarations: [AppComponent, ConfirmComponent],
  imports: [
    BrowserModule,
    MaterialModule,
    RouterModule.forRoot([
      { path: '', loadChildren: () => import('./staff/staff.module').then((m) => m.StaffModule) },
    ]),
  ],
  providers: [
    provideZoneChangeDetection(),
    {
      provide: MAT_DIALOG_DEFAULT_OPTIONS,
      useValue: { ...new MatDialogConfig(), width: '360px', panelClass: 'office' },
    },
  ],
  bootstrap: [AppComponent],
})
export class AppModule {}
