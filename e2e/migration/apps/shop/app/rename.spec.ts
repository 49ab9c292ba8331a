import { TestBed } from '@angular/core/testing';
import { MAT_DIALOG_DATA, MatDialogRef } from '@angular/material/dialog';
import { Rename } from './rename';

it('closes with the name', () => {
  const close = jest.fn();
  TestBed.configureTestingModule({
    providers: [
      { provide: MAT_DIALOG_DATA, useValue: { name: 'Desk' } },
      { provide: MatDialogRef, useValue: { close } },
    ],
  });
  const fixture = TestBed.createComponent(Rename);
  fixture.detectChanges();
  fixture.componentInstance.save();
  expect(close).toHaveBeenCalledWith({ name: 'Desk' });
});
