import { ScrollingModule } from '@angular/cdk/scrolling';
import { Component, inject, signal } from '@angular/core';
import { anchorTo, DialogService } from 'ngx-parley';

@Component({
  selector: 'demo-long-list',
  imports: [ScrollingModule],
  template: `
    <cdk-virtual-scroll-viewport itemSize="56" aria-label="Invoices" role="group">
      <div *cdkVirtualFor="let invoice of invoices()" class="row">
        {{ invoice }}
        <button
          #button
          [attr.aria-label]="'Remove ' + invoice"
          (click)="remove(invoice, button)"
        >
          Remove
        </button>
      </div>
    </cdk-virtual-scroll-viewport>
  `,
  styles: `
    cdk-virtual-scroll-viewport {
      height: 20rem;
    }
    .row {
      display: flex;
      gap: 1rem;
      align-items: center;
      justify-content: space-between;
      height: 56px;
      padding: 0 0.5rem;
    }
  `,
})
export class LongList {
  private readonly dialogs = inject(DialogService);
  protected readonly invoices = signal(
    Array.from({ length: 10_000 }, (_, i) => `Invoice ${i + 1}`),
  );

  protected async remove(invoice: string, button: HTMLElement): Promise<void> {
    const isSure = await this.dialogs.confirm({
      title: `Remove ${invoice}?`,
      okLabel: 'Remove',
      danger: true,
      closeButton: false,
      features: [anchorTo(button)],
    });
    if (isSure)
      this.invoices.update((all) => all.filter((other) => other !== invoice));
  }
}
