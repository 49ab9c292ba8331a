// The types of the options, and the few helpers that read them.
export * from './button';
export * from './config';
export * from './dialog-ref';
export * from './form';
export * from './layout';
export * from './live';
export * from './markup';
export * from './options';
export * from './settings';
export * from './setup';
export * from './values';
