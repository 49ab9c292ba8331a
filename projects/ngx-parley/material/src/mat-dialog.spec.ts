import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { Location } from '@angular/common';
import { Component, inject, InjectionToken, viewChild, type TemplateRef } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { MATERIAL_ANIMATIONS } from '@angular/material/core';
import * as material from '@angular/material/dialog';
import { MatDialogHarness } from '@angular/material/dialog/testing';
import { DialogService, injectDialogRef } from 'ngx-parley';
import { MAT_DIALOG_DATA, MAT_DIALOG_DEFAULT_OPTIONS, MatDialog, MatDialogModule } from 'ngx-parley/material';
import { firstValueFrom } from 'rxjs';

const TEMPLATE = `<h2 mat-dialog-title>Rename</h2><mat-dialog-content>{{ data }}</mat-dialog-content>
  <mat-dialog-actions><button [mat-dialog-close]="7">OK</button></mat-dialog-actions>`;

@Component({ selector: 'app-own', imports: [MatDialogModule], template: TEMPLATE })
class Own {
  readonly data = inject(MAT_DIALOG_DATA);
}

@Component({ selector: 'lib-packaged', imports: [material.MatDialogModule], template: TEMPLATE })
class Packaged {
  readonly data = inject(material.MAT_DIALOG_DATA);
}

const IN_A_TEMPLATE = `<ng-template #content let-data>${TEMPLATE}</ng-template>`;

@Component({ imports: [MatDialogModule], template: IN_A_TEMPLATE })
class Page {
  readonly content = viewChild.required<TemplateRef<unknown>>('content');
}

function setup(...providers) {
  TestBed.configureTestingModule({
    providers: [{ provide: MATERIAL_ANIMATIONS, useValue: { animationsDisabled: true } }, providers],
  });
  const fixture = TestBed.createComponent(Page);
  fixture.detectChanges();
  return { page: fixture.componentInstance, loader: TestbedHarnessEnvironment.documentRootLoader(fixture) };
}

it.each([
  ["a package's component with this service", MatDialog, () => Packaged],
  ["the app's component with Material's", material.MatDialog, () => Own],
  ['a template with this service', MatDialog, (page: Page) => page.content()],
])("Material's harness and directives work for %s", async (_, service, contentOf) => {
  const { page, loader } = setup();
  const ref = TestBed.inject(service).open<unknown>(contentOf(page), { data: 'Lamp' });
  const result = firstValueFrom(ref.afterClosed());
  const harness = await loader.getHarness(MatDialogHarness);
  expect([await harness.getTitleText(), await harness.getContentText(), await harness.getId()]).toEqual([
    'Rename',
    'Lamp',
    ref.id,
  ]);
  document.querySelector<HTMLElement>('mat-dialog-actions button').click();
  expect(await result).toBe(7);
});

it('the harness closes it, and the default options apply', async () => {
  const { loader } = setup({ provide: MAT_DIALOG_DEFAULT_OPTIONS, useValue: { role: 'alertdialog' } });
  TestBed.inject(MatDialog).open(Own);
  const harness = await loader.getHarness(MatDialogHarness);
  expect(await harness.getRole()).toBe('alertdialog');
  await harness.close();
  expect(await loader.getAllHarnesses(MatDialogHarness)).toEqual([]);
});

it("can stand in for Material's service, so that packages use it too", async () => {
  setup({ provide: material.MatDialog, useExisting: MatDialog });
  const ref = TestBed.inject(material.MatDialog).open(Packaged);
  const result = firstValueFrom(ref.afterClosed());
  expect(TestBed.inject(MatDialog).openDialogs).toEqual([ref]);
  TestBed.inject(DialogService).closeAll();
  await result;
  expect(TestBed.inject(MatDialog).openDialogs).toEqual([]);
});

it('gives its content the providers of the module that has the service, and a DialogRef', async () => {
  const TOKEN = new InjectionToken('token');
  @Component({ selector: 'app-mixed', template: '' })
  class Mixed {
    readonly ref = injectDialogRef();
    readonly value = inject(TOKEN);
  }
  @Component({
    selector: 'app-opener',
    template: '',
    providers: [MatDialog, { provide: TOKEN, useValue: 1 }],
  })
  class Opener {
    readonly dialog = inject(MatDialog);
  }
  setup();
  const ref = TestBed.createComponent(Opener).componentInstance.dialog.open(Mixed, { ariaLabel: 'Mixed' });
  const result = firstValueFrom(ref.afterClosed());
  ref.componentInstance.ref.close(ref.componentInstance.value);
  expect(await result).toBe(1);
});

it('refuses an id that is in use only in development, as Material does', () => {
  setup();
  const dialog = TestBed.inject(MatDialog);
  const open = () => dialog.open(Own, { id: 'same' });
  open();
  expect(open).toThrow('must be unique');
  jest.replaceProperty(globalThis as { ngDevMode?: unknown }, 'ngDevMode', false);
  open().close();
  jest.restoreAllMocks();
  expect(TestBed.inject(DialogService).openDialogs()).toHaveLength(1);
});

it("closes for any change of the URL with closeOnNavigation: 'url-change'", () => {
  setup();
  const dialog = TestBed.inject(MatDialog);
  dialog.open(Own, { id: 'stays' });
  dialog.open(Own, { closeOnNavigation: 'url-change' as never });
  TestBed.inject(Location).go('/', 'page=2');
  expect(dialog.openDialogs.map(({ id }) => id)).toEqual(['stays']);
});
