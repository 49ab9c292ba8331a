export const LATENCY_MS: number;

/** Makes a function that answers a request. A body that is a string is markup. */
export function createShop(): (
  method: string,
  url: string,
  changes: unknown,
) => [status: number, body: unknown];
