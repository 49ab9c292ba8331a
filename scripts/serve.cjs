const { createServer } = require('node:http');
const { readFile } = require('node:fs/promises');
const { extname, join } = require('node:path');

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** Serves a built app on a free loopback port. `handle` may answer a request first, by returning true. */
async function serve(folder, handle = () => false) {
  const server = createServer(async (request, response) => {
    if (await handle(request, response)) return;
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    const file = join(folder, extname(pathname) ? pathname : 'index.html');
    try {
      const body = await readFile(file);
      const type = `${TYPES[extname(file)] ?? 'text/plain'}; charset=utf-8`;
      response
        .writeHead(200, {
          'content-type': type,
          'cache-control': extname(pathname) ? 'max-age=600' : 'no-store',
        })
        .end(body);
    } catch {
      response.writeHead(pathname === '/favicon.ico' ? 204 : 404).end();
    }
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const close = () => void server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}`, close };
}

module.exports = { serve };
