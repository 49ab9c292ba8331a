// Shared between the package's entry points. Not API: it may change in any release.
export * from './angular-internals';
export * from './floating';

export * from './keys';
export * from './marked';
export * from './popups';
export * from './stand-in';
export * from './territory';
export * from './tree';
export * from './undo';
