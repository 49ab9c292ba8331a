// The dev server loads this file, which starts the demo's back end on a free port and sends /api there.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createApi } from './api.cjs';

const server = createServer(createApi()).listen(0, '127.0.0.1').unref();
await once(server, 'listening');

export default { '/api/**': { target: `http://127.0.0.1:${server.address().port}` } };
