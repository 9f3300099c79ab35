// This runs in the page. It turns `userEvent`'s actions on an element into real mouse and key input.
import { convertElementToCssSelector, getByRoleSelector, Locator } from '@vitest/browser/locators';
import { commands, page, server } from 'vitest/browser';
import { __INTERNAL } from 'vitest/internal/browser';

const TIMEOUT = 10_000;

function pointIn(element, position) {
  const box = position ? element.getBoundingClientRect() : element.getClientRects()[0];
  if (!box) return undefined;
  if (position)
    return { x: box.x + element.clientLeft + position.x, y: box.y + element.clientTop + position.y };
  const middle = (start, end, limit) => (Math.max(start, 0) + Math.min(end, limit)) / 2;
  return { x: middle(box.left, box.right, innerWidth), y: middle(box.top, box.bottom, innerHeight) };
}

function announceChange(element) {
  for (const type of ['input', 'change'])
    element.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
}

class DrivenLocator extends Locator {
  constructor(selector, element) {
    super();
    this.selector = selector;
    this.given = element;
  }

  elementLocator = (element) => locate(element);

  locator = (selector) => new DrivenLocator(`${this.selector} >> ${selector}`);

  target = async () => this.given ?? this.findElement();

  /** Waits, as Playwright does, until the element is still and nothing covers the point. */
  async aim({ position, force } = {}) {
    const element = await this.target();
    const control = element.closest('button, a, [role=button]') ?? element;
    const isHit = (point) =>
      point && control.contains(element.getRootNode().elementFromPoint(point.x, point.y));
    for (const end = performance.now() + TIMEOUT; performance.now() < end;) {
      if (!isHit(pointIn(element, position)))
        element.scrollIntoView({ block: 'center', behavior: 'instant' });
      const before = pointIn(element, position);
      await new Promise(requestAnimationFrame);
      const point = pointIn(element, position);
      if (point && point.x === before?.x && point.y === before.y && (force || isHit(point))) return point;
    }
    const { x = 0, y = 0 } = pointIn(element, position) ?? {};
    const [wanted, found] = [element, document.elementFromPoint(x, y)].map(
      (one) => one?.cloneNode().outerHTML,
    );
    throw new Error(`At ${x}, ${y} the mouse finds ${found} and cannot reach ${wanted}`);
  }

  async click(options = {}) {
    await commands.click(await this.aim(options), options);
  }

  dblClick = (options) => this.click({ ...options, count: 2 });

  hover = async (options) => commands.mouse(await this.aim(options));

  wheel = async ({ delta }) => commands.wheel(await this.aim(), delta);

  /** WebDriver chooses only files that are on disk, and a test makes its own. */
  async upload(files) {
    const element = await this.target();
    const chosen = new DataTransfer();
    for (const file of [files].flat()) chosen.items.add(file);
    element.files = chosen.files;
    announceChange(element);
  }

  async fill(text) {
    const element = await this.target();
    element.focus();
    if (element.select) element.select();
    else getSelection().selectAllChildren(element);
    // WebDriver has no way to enter text but key by key, and this is one edit, as it is in Chromium.
    if (text) document.execCommand('insertText', false, text);
    else await commands.press('Delete');
  }

  clear = () => this.fill('');

  /** The list that a `select` opens is no part of the page, so WebDriver cannot click in it. */
  async selectOptions(values) {
    const element = await this.target();
    const options = [...element.options];
    const chosen = [values].flat().map((wanted) => {
      const option = options.find(({ value, label }) => value === wanted || label === wanted);
      if (!option) throw new Error(`There is no option "${wanted}".`);
      return option;
    });
    for (const option of options) option.selected = chosen.includes(option);
    announceChange(element);
  }
}

// WebKit's driver cannot end a native drag, which would keep the window's focus for the rest of the run.
if (server.browser === 'webkit')
  addEventListener('dragstart', (event) => event.isTrusted && event.preventDefault());

const locate = (element) => new DrivenLocator(convertElementToCssSelector(element), element);

page.extend({
  getByRole: (role, options) => new DrivenLocator(getByRoleSelector(role, options)),
  elementLocator: locate,
});
__INTERNAL._createLocator = (selector) => new DrivenLocator(selector);
