// The demo's back end: one product, kept in memory, behind a slow connection.
const { json } = require('node:stream/consumers');
const { setTimeout: sleep } = require('node:timers/promises');

const CARE =
  '<p><b>Enamel mug</b>, 350 ml.</p><ul><li>Safe in a dishwasher</li><li>Not for a microwave</li></ul>';

/** Makes a request handler that returns whether the request was its own. Each answer awaits `latency()`. */
function createApi(latency = () => sleep(700)) {
  let product = { name: 'Enamel mug', price: 14 };
  let saves = 0;

  return async (request, response) => {
    if (!request.url.startsWith('/api/')) return false;
    const send = (status, body) =>
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
    const changes = ['PUT', 'POST'].includes(request.method) && (await json(request).catch(() => null));
    await latency();

    if (request.url === '/api/product/care')
      response.writeHead(200, { 'content-type': 'text/html' }).end(CARE);
    else if (request.url === '/api/invitations') {
      if (changes?.email === 'ada@example.com') send(422, { detail: 'Ada is a member already.' });
      else send(201, {});
    } else if (request.url !== '/api/product') send(404, { message: 'There is no such product.' });
    else if (request.method !== 'PUT') send(200, product);
    else if (!changes?.name) send(400, { message: 'A product needs a name.' });
    // Every other save fails, so that the way back from an error can be tried.
    else if (saves++ % 2 === 0) send(503, { message: 'The shop is busy, and nothing was changed.' });
    else send(200, (product = { name: String(changes.name), price: Number(changes.price) }));
    return true;
  };
}

module.exports = { createApi };
