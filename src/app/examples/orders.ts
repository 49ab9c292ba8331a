import { Component, input } from '@angular/core';
import { RouterLink, RouterOutlet, type Routes } from '@angular/router';
import { dialogRoute } from 'ngx-parley/router';

@Component({
  selector: 'demo-order',
  template: `Order {{ id() }} is packed, and leaves today.`,
})
class Order {
  readonly id = input.required<string>();
}

@Component({
  selector: 'demo-orders',
  imports: [RouterLink, RouterOutlet],
  template: `
    @for (id of [1041, 1042, 1043]; track id) {
      <div class="row">
        <a [routerLink]="[id]">Order {{ id }}</a>
      </div>
    }
    <router-outlet />
  `,
})
export class Orders {}

// The children of the route that shows Orders.
export const orderRoutes: Routes = [
  dialogRoute({
    path: ':id',
    component: Order,
    options: ({ params }) => ({
      title: `Order ${params['id']}`,
      size: 'sm',
      fullScreenOnSmall: true,
    }),
  }),
];
