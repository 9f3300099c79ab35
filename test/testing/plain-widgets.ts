// A sound widget for each pattern, in plain DOM: its markup, and a function that gives it its keys.

const all = (root, selector) => [...root.querySelectorAll(selector)];
const flip = (element, name) => element.setAttribute(name, element.getAttribute(name) !== 'true');
const items = (role) =>
  ['Ant', 'Bee', 'Cat'].map((name) => `<div role="${role}" id="${name}">${name}</div>`).join('');

/** Handles the keys of a table, in which Forward and Back follow the direction of the text. */
function onKeys(element, table) {
  element.addEventListener('keydown', (event) => {
    const [ArrowRight, ArrowLeft] = element.closest('[dir=rtl]') ? ['Back', 'Forward'] : ['Forward', 'Back'];
    const key = { ArrowRight, ArrowLeft }[event.key] ?? event.key;
    if (!table[key]) return;
    event.preventDefault();
    table[key](event);
  });
}

function roving(stops) {
  const mark = (stop) => stops.forEach((other) => (other.tabIndex = other === stop ? 0 : -1));
  mark(stops[0]);
  for (const stop of stops) stop.addEventListener('focus', () => mark(stop));
}

function line(widget, next, previous, onMove = () => {}) {
  const stops = [...widget.children];
  roving(stops);
  const go = (index) => {
    stops.at(index % stops.length).focus();
    onMove(document.activeElement);
  };
  const step = (offset) => (event) => go(stops.indexOf(event.target) + offset);
  onKeys(widget, {
    ...Object.fromEntries(stops.map((stop, index) => [stop.textContent[0].toLowerCase(), () => go(index)])),
    ...Object.fromEntries([...next.map((key) => [key, step(1)]), ...previous.map((key) => [key, step(-1)])]),
    Home: () => go(0),
    End: () => go(-1),
  });
}

const column = (widget) => line(widget, ['ArrowDown'], ['ArrowUp']);
const row = (widget) => line(widget, ['Forward'], ['Back']);
const choose = (name) => (chosen) =>
  [...chosen.parentElement.children].forEach((item) => item.setAttribute(name, item === chosen));

function range(element) {
  const set = (value) => () => element.setAttribute('aria-valuenow', value);
  const by = (step) => () => set(Number(element.getAttribute('aria-valuenow')) + step)();
  const arrows = { ArrowUp: by(1), ArrowDown: by(-1), Forward: by(1), Back: by(-1) };
  onKeys(element, { ...arrows, PageUp: by(5), PageDown: by(-5), Home: set(0), End: set(20) });
}
const ranged = (role) =>
  `<div role="${role}" tabindex="0" aria-valuemin="0" aria-valuemax="20" aria-valuenow="10"></div>`;

function table(widget) {
  const cells = all(widget, 'td');
  roving(cells);
  const move = (to) => (event) => cells[to(cells.indexOf(event.target), event)]?.focus();
  const along = (offset) => (event) => {
    const parent = event.target.parentElement;
    const toggles = event.target.cellIndex === 0 && parent.matches(`[aria-expanded=${offset < 0}]`);
    if (toggles) flip(parent, 'aria-expanded');
    else parent.cells[event.target.cellIndex + offset]?.focus();
  };
  onKeys(widget, {
    Forward: along(1),
    Back: along(-1),
    ArrowDown: move((index) => index + 2),
    ArrowUp: move((index) => index - 2),
    Home: move((index, { ctrlKey }) => (ctrlKey ? 0 : index - (index % 2))),
    End: move((index, { ctrlKey }) => (ctrlKey ? 3 : index - (index % 2) + 1)),
  });
}
const rows = (first = '') => `<tr ${first}><td>a</td><td>b</td></tr><tr><td>c</td><td>d</td></tr>`;

function popup(opener, layer) {
  const show = (isOpen, target) => {
    layer.hidden = !isOpen;
    opener.setAttribute('aria-expanded', isOpen);
    target?.focus();
  };
  opener.addEventListener('click', () => show(true, layer.firstElementChild));
  onKeys(layer, { Escape: () => show(false, opener) });
  return show;
}

export const widgets = {
  button: ['<button>Go</button>', () => {}],
  checkbox: ['<input type="checkbox">', () => {}],
  switch: [
    '<button role="switch" aria-checked="false">Wi-Fi</button>',
    (button) => button.addEventListener('click', () => flip(button, 'aria-checked')),
  ],
  disclosure: [
    '<button aria-expanded="false">More</button>',
    (button) => button.addEventListener('click', () => flip(button, 'aria-expanded')),
  ],
  toolbar: [`<div role="toolbar">${items('button')}</div>`, row],
  listbox: [`<div role="listbox">${items('option')}</div>`, column],
  menu: [`<div role="menu">${items('menuitem')}</div>`, column],
  'radio-group': [
    `<div role="radiogroup">${items('radio')}</div>`,
    (group) => {
      line(group, ['Forward', 'ArrowDown'], ['Back', 'ArrowUp'], choose('aria-checked'));
      onKeys(group, { ' ': ({ target }) => choose('aria-checked')(target) });
    },
  ],
  tabs: [
    `<div role="tablist">${items('tab')}</div><div role="tabpanel" id="panel" tabindex="0">Text</div>`,
    (list) => {
      row(list);
      for (const tab of list.children) tab.setAttribute('aria-controls', 'panel');
      const select = ({ target }) => choose('aria-selected')(target);
      onKeys(list, { Enter: select, ' ': select });
    },
  ],
  slider: [ranged('slider'), range],
  spinbutton: [ranged('spinbutton'), range],
  grid: [`<table role="grid">${rows()}</table>`, table],
  treegrid: [`<table role="treegrid">${rows('aria-expanded="false"')}</table>`, table],
  'menu-button': [
    `<button aria-haspopup="menu">Pets</button><div role="menu" hidden>${items('menuitem')}</div>`,
    (button, menu) => {
      const show = popup(button, menu);
      column(menu);
      onKeys(button, {
        ArrowDown: () => show(true, menu.firstChild),
        ArrowUp: () => show(true, menu.lastChild),
      });
    },
  ],
  dialog: [
    '<button>Open</button><div role="dialog" hidden><button>Yes</button><button>No</button></div>',
    (button, dialog) => {
      popup(button, dialog);
      onKeys(dialog, { Tab: ({ target }) => (target.nextSibling ?? dialog.firstChild).focus() });
    },
  ],
  combobox: [
    `<input role="combobox" aria-controls="list"><div role="listbox" id="list" hidden>${items('option')}</div>`,
    (field, list) => {
      const show = popup(field, list);
      let index = -1;
      const close = () => {
        show(false);
        field.removeAttribute('aria-activedescendant');
      };
      const move = (offset) => {
        show(true);
        index = (index + offset + 3) % 3;
        field.setAttribute('aria-activedescendant', list.children[index].id);
      };
      field.addEventListener('blur', close);
      onKeys(field, {
        ArrowDown: () => move(1),
        ArrowUp: ({ altKey }) => (altKey ? close() : move(-1)),
        Enter: close,
        Escape: close,
      });
    },
  ],
};

export function mountWidget(pattern) {
  const [html, wire] = widgets[pattern];
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = html;
  wire(...container.children);
  return { container, unmount: () => container.remove() };
}
