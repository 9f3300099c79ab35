// Small widgets after the ARIA Authoring Practices, with their required keys alone. Each option is a sound
// variation, or a part that a page can leave out.

const across = { ArrowLeft: -1, ArrowRight: 1 };
const down = { ArrowUp: -1, ArrowDown: 1 };

const $ = (selector) => document.querySelector(selector);

/** Calls the handler named for the key, and keeps the browser from acting on it. */
function onKeys(element, handlers) {
  element.addEventListener('keydown', (event) => {
    if (!handlers[event.key]) return;
    event.preventDefault();
    handlers[event.key](event);
  });
}

const onSteps = (element, keys, move) =>
  onKeys(element, Object.fromEntries(Object.entries(keys).map(([key, step]) => [key, () => move(step)])));

/** One tab stop over many items: by a roving tabindex, or by aria-activedescendant where `virtual`. */
function composite(root, selector, { keys, virtual = false, wrap = false, onMove } = {}) {
  const all = [...root.querySelectorAll(selector)];
  const widget = { items: all, current: all[0], go };
  function mark() {
    for (const [index, item] of all.entries()) {
      item.id ||= `${root.id}-${index}`;
      if (virtual) item.classList.toggle('active', item === widget.current);
      else item.tabIndex = item === widget.current ? 0 : -1;
    }
    if (virtual) root.setAttribute('aria-activedescendant', widget.current.id);
  }
  function go(item) {
    if (!item) return;
    widget.current = item;
    mark();
    (virtual ? root : item).focus();
    onMove?.(item);
  }
  if (virtual) root.tabIndex = 0;
  mark();
  root.addEventListener('click', (event) => go(event.target.closest(selector)));
  onSteps(root, keys, (step) => {
    const shown = all.filter((item) => !item.closest('[hidden]'));
    const index = shown.indexOf(widget.current) + step;
    go(wrap ? shown.at(index % shown.length) : shown[index]);
  });
  return widget;
}

function choose(items, chosen, state) {
  for (const item of items) item.setAttribute(state, item === chosen);
}

function tabs(root, { manual = false, activators = ['Enter', ' '], ...options }) {
  const list = composite(root, '[role=tab]', { wrap: true, onMove: manual ? undefined : select, ...options });
  function select() {
    choose(list.items, list.current, 'aria-selected');
    const panel = $('[role=tabpanel]');
    panel.setAttribute('aria-labelledby', list.current.id);
    panel.textContent = `All about ${list.current.textContent}.`;
  }
  select();
  root.addEventListener('click', select);
  onKeys(root, Object.fromEntries(activators.map((key) => [key, select])));
}

function radios(root, { checks = true, ...options }) {
  const check = () => choose(group.items, group.current, 'aria-checked');
  const group = composite(root, '[role=radio]', {
    wrap: true,
    onMove: checks ? check : undefined,
    ...options,
  });
  check();
  root.addEventListener('click', check);
  onKeys(root, { ' ': check });
}

function listbox(root, options) {
  const select = () => choose(list.items, list.current, 'aria-selected');
  const list = composite(root, '[role=option]', { onMove: select, ...options });
  select();
}

function slider(root, { keys, announces = true }) {
  let value = 5;
  function set(next) {
    value = Math.max(0, Math.min(10, next));
    root.textContent = value;
    if (announces) root.setAttribute('aria-valuenow', value);
  }
  onSteps(root, keys, (step) => set(value + step));
  root.addEventListener('pointerdown', (event) => set(Math.round((event.offsetX / root.offsetWidth) * 10)));
}

function grid(root, { axes, virtual }) {
  const cells = composite(root, 'td', { keys: {}, virtual });
  const row = () => cells.current.parentElement;
  if (axes.includes('across'))
    onSteps(root, across, (step) => cells.go(row().cells[cells.current.cellIndex + step]));
  if (axes.includes('down')) {
    onSteps(root, down, (step) => cells.go(root.rows[row().rowIndex + step]?.cells[cells.current.cellIndex]));
  }
}

/** Rows take focus. The first is the only parent. */
function treeGrid(root, { expandKeys = { ArrowRight: true, ArrowLeft: false }, ...options }) {
  const rows = composite(root, 'tr', options);
  const [parent] = rows.items;
  function expand(open) {
    if (rows.current !== parent) return;
    parent.setAttribute('aria-expanded', open);
    for (const child of root.querySelectorAll('[aria-level="2"]')) child.hidden = !open;
  }
  root.addEventListener('click', () => expand(parent.getAttribute('aria-expanded') === 'false'));
  onSteps(root, expandKeys, expand);
}

const sliderKeys = { ...across, ArrowUp: 1, ArrowDown: -1, Home: -Infinity, End: Infinity };

Object.assign(window, {
  $,
  across,
  down,
  sliderKeys,
  onKeys,
  onSteps,
  composite,
  tabs,
  radios,
  listbox,
  slider,
  grid,
  treeGrid,
});
