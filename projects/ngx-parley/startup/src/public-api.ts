// What the core shares with `ngx-parley/lazy`, in a file of its own since bundlers split by file. Not API.
export * from './config';
export * from './gesture';
export * from './hand-over';
export * from './native';
export * from './outcome';
export * from './words';
