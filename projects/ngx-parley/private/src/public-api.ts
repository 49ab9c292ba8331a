// Shared between the package's entry points. Not API: it may change in any release.
export * from './angular/internals';

export * from './dom/keys';
export * from './dom/tree';
export * from './dom/undo';

export * from './popups/floating';
export * from './popups/marked';
export * from './popups/popups';
export * from './popups/territory';

export * from './stand-in';
