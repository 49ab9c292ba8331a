import { Component, input } from '@angular/core';
import { RouterLink, RouterOutlet, type Routes } from '@angular/router';
import { dialogRoute } from 'ngx-parley/router';

const ORDERS = ['1041', '1042', '1043'];

@Component({
  selector: 'demo-order',
  template: `
    <!-- Anyone can type a URL. -->
    @if (orders.includes(id())) {
      Order {{ id() }} is packed, and leaves today.
    } @else {
      There is no such order.
    }
  `,
})
class Order {
  readonly id = input.required<string>();
  protected readonly orders = ORDERS;
}

@Component({
  selector: 'demo-orders',
  imports: [RouterLink, RouterOutlet],
  template: `
    @for (id of orders; track id) {
      <p>
        <a [routerLink]="[id]">Order {{ id }}</a>
      </p>
    }
    <router-outlet />
  `,
})
export class Orders {
  protected readonly orders = ORDERS;
}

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
