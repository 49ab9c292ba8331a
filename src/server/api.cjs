// The demo's back end, behind a slow connection.
const { json } = require('node:stream/consumers');
const { setTimeout: sleep } = require('node:timers/promises');
const { createShop, LATENCY_MS } = require('./shop.mjs');

/** Makes a request handler that returns whether the request was its own. Each answer awaits `latency()`. */
function createApi(latency = () => sleep(LATENCY_MS)) {
  const answer = createShop();

  return async (request, response) => {
    if (!request.url.startsWith('/api/')) return false;
    const changes = ['PUT', 'POST'].includes(request.method) && (await json(request).catch(() => null));
    await latency();

    const [status, body] = answer(request.method, request.url, changes);
    if (typeof body === 'string') response.writeHead(status, { 'content-type': 'text/html' }).end(body);
    else response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
    return true;
  };
}

module.exports = { createApi };
