import { ChangeDetectionStrategy, Component } from '@angular/core';

@Component({ selector: 'bench-root', template: '', changeDetection: ChangeDetectionStrategy.OnPush })
export class Root {}

export const providers = [];
