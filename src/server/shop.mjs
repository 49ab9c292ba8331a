// What the demo's back end knows: one product and one session, kept in memory. It runs in Node, and for the static site in the page.
export const LATENCY_MS = 700;

const CARE =
  '<p><b>Enamel mug</b>, 350 ml.</p><ul><li>Safe in a dishwasher</li><li>Not for a microwave</li></ul>';

export function createShop() {
  let product = { name: 'Enamel mug', price: 14 };
  let saves = 0;
  let isSignedIn = true;

  return (method, url, changes) => {
    if (url === '/api/product/care') return [200, CARE];
    if (url === '/api/session') {
      isSignedIn = method === 'PUT';
      return [200, {}];
    }
    if (url.startsWith('/api/folders/'))
      return isSignedIn ? [200, { name: url.split('/').at(-1) }] : [401, { message: 'Sign in first.' }];
    if (url === '/api/invitations')
      return changes?.email === 'ada@example.com' ? [422, { detail: 'Ada is a member already.' }] : [201, {}];
    if (url !== '/api/product') return [404, { message: 'There is no such product.' }];
    if (method !== 'PUT') return [200, product];
    if (!changes?.name) return [400, { message: 'A product needs a name.' }];
    // Every other save fails, so that the way back from an error can be tried.
    if (saves++ % 2 === 0) return [503, { message: 'The shop is busy, and nothing was changed.' }];
    product = { name: String(changes.name), price: Number(changes.price) };
    return [200, product];
  };
}
