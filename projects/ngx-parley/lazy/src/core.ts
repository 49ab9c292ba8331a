// What is downloaded later. An `import('ngx-parley')` would keep every export, used or not.
export { DialogService } from 'ngx-parley';
