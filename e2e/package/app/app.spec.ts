import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { TestBed } from '@angular/core/testing';
import { provideRouter } from '@angular/router';
import {
  DialogHarness,
  FakeDialogs,
  MessageHarness,
  provideFakeDialogs,
  TooltipDialogHarness,
} from 'ngx-parley/testing';
import { Page } from './app';

describe('Page', () => {
  it('works through the harnesses', async () => {
    TestBed.configureTestingModule({ providers: [provideRouter([])] });
    const fixture = TestBed.createComponent(Page);
    const loader = TestbedHarnessEnvironment.documentRootLoader(fixture);
    const removed = fixture.componentInstance.remove();
    await (await loader.getHarness(MessageHarness.with({ title: 'Delete?' }))).ok();
    await removed;

    const rename = await loader.getHarness(TooltipDialogHarness);
    await (await rename.open()).fill('Report');
    await rename.submit();
    expect(await loader.getAllHarnesses(DialogHarness)).toEqual([]);
    expect(fixture.nativeElement.textContent).toContain('Result: Report');
  });

  it('works with fake dialogs', async () => {
    TestBed.configureTestingModule({
      providers: [provideRouter([]), provideFakeDialogs({ confirm: [true] })],
    });
    const fixture = TestBed.createComponent(Page);
    await fixture.componentInstance.remove();
    await fixture.whenStable();
    expect(fixture.nativeElement.textContent).toContain('Result: true');
    expect(TestBed.inject(FakeDialogs).calls[0].title).toBe('Delete?');
  });
});
