// Questions that tests ask of the page.

const all = (selector: string) => [...document.querySelectorAll<HTMLElement>(selector)];
const nameOf = (element: Element | null) =>
  element ? [element.localName, ...element.classList].slice(0, 2).join('.') : 'nothing';

function isShown(element: Element) {
  const { width, height } = element.getBoundingClientRect();
  return width > 0 && height > 0 && getComputedStyle(element).visibility === 'visible';
}

export const shown = (selector: string) => all(selector).filter(isShown);

/** An element and its ancestors, as far as they are a widget's own. */
function ownAncestry(element: Element): Element[] {
  if (element.matches('body, #field, #page')) return [];
  return [element, ...ownAncestry(element.parentElement)];
}

/** Whether so many matches show, and have stopped moving and fading. */
export async function atRest(selector: string, count: number) {
  const places = () =>
    JSON.stringify(
      shown(selector).map((element) => [element.getBoundingClientRect(), element.style.opacity]),
    );
  const before = places();
  for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
  const animations = shown(selector)
    .flatMap(ownAncestry)
    .flatMap((element) => element.getAnimations());
  const moving = animations.some(({ playState }) => playState === 'running');
  return shown(selector).length === count && places() === before && !moving;
}

/** What a click would hit instead, along the height of each match. */
export function covering(selector: string) {
  const covers = shown(selector).flatMap((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return [0.15, 0.5, 0.85]
      .map((part) => document.elementFromPoint(x + width / 2, y + height * part))
      .filter((hit) => !element.contains(hit));
  });
  return [...new Set(covers.map(nameOf))];
}

const LOOK = [
  ...[
    'color',
    'background-color',
    'box-shadow',
    'opacity',
    'font-family',
    'font-size',
    'overflow-x',
    'overflow-y',
  ],
  ...['top', 'right', 'bottom', 'left'].flatMap((side) => [`padding-${side}`, `border-${side}-width`]),
];

/** The styles of the first match and of its wrappers, any of which may be the one that is lifted. */
export function look(selector: string) {
  return ownAncestry(shown(selector)[0]).map((element) => {
    const style = getComputedStyle(element);
    return Object.fromEntries(LOOK.map((name) => [name, style.getPropertyValue(name)]));
  });
}

/** The box of the first match, from the corner of `origin` or else of the viewport. */
export function place(selector: string, origin?: string) {
  const { x, y, width, height } = shown(selector)[0].getBoundingClientRect();
  const from = origin ? all(origin)[0].getBoundingClientRect() : { x: 0, y: 0 };
  return { x: x - from.x, y: y - from.y, width, height };
}

/** The attributes of the first match and of its wrappers, less the numbers that libraries count up. */
export function markup(selector: string) {
  return ownAncestry(shown(selector)[0]).map((element) =>
    [...element.attributes].map(({ name, value }) => `${name}=${value}`.replace(/\d+/g, '')).sort(),
  );
}

/** The name of every attribute in the body. */
export function attributeNames() {
  return [...new Set(all('body, body *').flatMap((element) => element.getAttributeNames()))];
}

/** Which part of the test's page has focus. */
export function focusedPart(popup: string) {
  const parts = {
    popup,
    field: '#field',
    first: '#first',
    last: '#last',
    dialog: '[data-dialog-part=panel]',
  };
  return Object.keys(parts).find((name) => document.activeElement.closest(parts[name])) ?? 'page';
}
