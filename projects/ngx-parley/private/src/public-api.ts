// Shared between the package's entry points. Not API: it may change in any release.
export * from './angular/declaring-view';
export * from './angular/host-element';
export * from './angular/nodes';
export * from './angular/rows';
export * from './angular/services';

export * from './dom/clamp';
export * from './dom/drawing';
export * from './dom/fields';
export * from './dom/focus-history';
export * from './dom/given-back';
export * from './dom/ids';
export * from './dom/keys';
export * from './dom/move-focus';
export * from './dom/scrolling';
export * from './dom/tree';
export * from './dom/tree-watch';
export * from './dom/undo';
export * from './dom/zones';

export * from './popups/floating';
export * from './popups/overrides';
export * from './popups/page-watch';
export * from './popups/popups';
export * from './popups/rules';
export * from './popups/territory';

export * from './container';
export * from './history';
export * from './stand-in';
export * from './surface-kind';
