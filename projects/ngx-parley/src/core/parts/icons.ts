import { setAttributes } from 'ngx-parley/private';

const SVG = 'http://www.w3.org/2000/svg';
const CIRCLE = 'M12 3a9 9 0 1 0 0 18a9 9 0 1 0 0-18';

const PATHS = {
  info: `${CIRCLE}M12 11v5M12 8v0`,
  success: `${CIRCLE}M8.5 12.5l2.5 2.5l4.5-5.5`,
  warning: 'M12 3.5L2.5 20h19zM12 10v4M12 17v0',
  error: `${CIRCLE}M9 9l6 6M15 9l-6 6`,
  close: 'M6 6l12 12M18 6L6 18',
};

/** Draws a built-in icon. */
export function createIcon(name: keyof typeof PATHS): Element {
  if (!PATHS[name]) {
    throw new Error(
      `ngx-parley: "${name}" is no icon. Use info, success, warning, error, a template or a component.`,
    );
  }
  return drawIcon(PATHS[name]);
}

/** Draws a path in the style of the built-in icons. */
export function drawIcon(path: string): Element {
  const svg = setAttributes(document.createElementNS(SVG, 'svg'), {
    viewBox: '0 0 24 24',
    width: '24',
    fill: 'none',
    stroke: 'currentColor',
    'stroke-width': '2',
    'stroke-linecap': 'round',
    'stroke-linejoin': 'round',
    'aria-hidden': 'true',
  });
  svg.append(setAttributes(document.createElementNS(SVG, 'path'), { d: path }));
  return svg;
}
