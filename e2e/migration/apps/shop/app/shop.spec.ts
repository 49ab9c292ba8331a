import { TestBed } from '@angular/core/testing';
import { MatDialog } from '@angular/material/dialog';
import { of } from 'rxjs';
import { Rename } from './rename';
import { Shop } from './shop';

it('logs the new name', () => {
  const dialog = { open: jest.fn(() => ({ afterClosed: () => of({ name: 'Desk' }) })) };
  TestBed.configureTestingModule({ providers: [{ provide: MatDialog, useValue: dialog }] });
  const shop = TestBed.createComponent(Shop).componentInstance;
  shop.rename();
  expect(dialog.open).toHaveBeenCalledWith(Rename, { width: '420px', data: { name: 'Lamp' } });
  expect(shop.log()).toBe('name: Desk');
});
