import { commands } from 'vitest/browser';

const SIDES = ['top', 'right', 'bottom', 'left'];
const PLAIN =
  `display float position top bottom width height min-width max-width overflow-x vertical-align opacity
  color background-color font-family font-size font-weight font-style line-height text-align text-decoration-line
  border-top-left-radius flex-wrap row-gap justify-content align-items ${SIDES.map((side) => `margin-${side} padding-${side}`).join(' ')}`.split(
    /\s+/,
  );
const INHERITED = ['color', 'font-family', 'font-size', 'font-weight', 'font-style', 'line-height'];
const SIZES = ['width', 'height', 'min-width', 'min-height', 'max-width', 'max-height', 'flex-basis'];
const UNSIZED = /^(auto|none|0px|0%|fit-content|max-content|min-content)$/;

/** What decides how an element looks. These are computed values, so one difference does not shift all the rest. */
function lookOf(element) {
  const map = element.computedStyleMap();
  const get = (name) => String(map.get(name));
  const look = Object.fromEntries(PLAIN.map((name) => [name, get(name)]));
  for (const side of SIDES) {
    const [width, style, color] = ['width', 'style', 'color'].map((part) => get(`border-${side}-${part}`));
    look[`border-${side}`] = width === '0px' || style === 'none' ? '0px' : `${width} ${style} ${color}`;
  }
  const hasEdges = SIDES.some(
    (side) => look[`padding-${side}`] !== '0px' || look[`border-${side}`] !== '0px',
  );
  look['box-sizing'] = hasEdges && SIZES.some((name) => !UNSIZED.test(get(name))) ? get('box-sizing') : '';
  look.marker = look.display === 'list-item' ? get('list-style-type') : '';
  if (element.localName === 'table')
    look.table = get('border-collapse') + (element.caption ? get('caption-side') : '');
  if (!/^(inline|table-cell)/.test(look.display)) look['vertical-align'] = '';
  if (look['max-width'] === '100%' && look.width === '100%') look['max-width'] = 'none';
  // A rule has no text.
  if (element.localName === 'hr') look.color = '';
  if (look.display === 'contents') return Object.fromEntries(INHERITED.map((name) => [name, look[name]]));
  if (element.localName === 'pre' && get('text-wrap-mode') === 'wrap') look['overflow-x'] = '';
  look['text-align'] = look['text-align'].replace('left', 'start');
  return look;
}

const nameOf = (element) =>
  element.getAttribute('class')?.includes('quoin-') || element.getAttribute('class')?.includes('wp-')
    ? [element.localName, ...[...element.classList].filter((name) => name !== 'quoin-ui').slice(0, 2)].join(
        '.',
      )
    : `${element.parentElement ? nameOf(element.parentElement).split(' ')[0] : ''} ${element.localName}`;

/**
 * Opens a page with no reset and one for each of `hosts`. `differences(html, isOurs)` shows the same HTML in each, and
 * lists where an element that `isOurs` looks different, leaving out what it merely inherits.
 */
export async function openHosts(hosts) {
  const sheets = await commands.hostStylesheets();
  const frames = ['none', ...hosts].map((host) => {
    const frame = Object.assign(document.createElement('iframe'), { width: 1200, height: 700, inert: true });
    frame.style.cssText = 'position: fixed; top: 0; visibility: hidden';
    const page = document.body.appendChild(frame).contentDocument;
    page.write(`<!doctype html><style>${sheets[host]}</style>
      <body style="margin: 0; font: 16px / 1.4 serif; color: #123; text-align: start">`);
    page.close();
    return frame;
  });

  function differences(html, isOurs = () => true) {
    const [plain, ...others] = frames.map(({ contentDocument: { body } }) => {
      body.innerHTML = html.replaceAll(' srcdoc=', ' data-srcdoc=');
      const elements = [
        ...body.querySelectorAll(':not(svg *, style, option, [hidden], [type=hidden], source, track)'),
      ];
      return new Map(elements.map((element) => [element, lookOf(element)]));
    });
    const found = others.flatMap((looks, host) => {
      const theirs = [...looks.values()];
      const changes = new Map();
      return [...plain].flatMap(([element, look], index) => {
        const changed = Object.keys(look)
          .filter((name) => look[name] !== theirs[index][name])
          .map((name) => `${name}: ${look[name]} → ${theirs[index][name]}`);
        changes.set(element, changed);
        const own = changed.filter((change) => !changes.get(element.parentElement)?.includes(change));
        return own.length > 0 && isOurs(element)
          ? `${hosts[host]}: ${nameOf(element)} { ${own.join('; ')} }`
          : [];
      });
    });
    return [...new Set(found)];
  }

  return { differences, close: () => frames.forEach((frame) => frame.remove()) };
}
