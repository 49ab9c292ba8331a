import { TestBed } from '@angular/core/testing';
import { setupZonelessTestEnv } from 'jest-preset-angular/setup-env/zoneless';

setupZonelessTestEnv();

// In development, a failure that a dialog shows is logged as well.
beforeEach(() => {
  const { error } = console;
  jest
    .spyOn(console, 'error')
    .mockImplementation((...args) => /dialog shows this failure/.test(args[0]) || error(...args));
});

// Destroying the app closes its dialogs, and that must leave no trace, whatever the test did.
afterEach(() => {
  TestBed.resetTestingModule();
  jest.useRealTimers();
  jest.restoreAllMocks();
  const traces = [
    ...document.querySelectorAll('[data-dialog-part=host], [data-dialog-sealed], [data-dialog-locked]'),
  ];
  document.body.replaceChildren();
  expect(traces).toEqual([]);
});
