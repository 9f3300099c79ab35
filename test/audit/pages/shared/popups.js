/* global composite, down, onKeys, onSteps */

function menuButton(
  button,
  menu,
  { opensOn = 'click', focuses = true, escapes = true, returns = true, ...options } = {},
) {
  const items = composite(menu, '[role=menuitem]', { keys: down, ...options });
  function show(open) {
    menu.hidden = !open;
    button.setAttribute('aria-expanded', open);
  }
  function close() {
    show(false);
    if (returns) button.focus();
  }
  button.addEventListener(opensOn, () => {
    show(menu.hidden);
    if (focuses) items.go(items.items[0]);
  });
  menu.addEventListener('click', close);
  menu.addEventListener('keydown', (event) => event.key === 'Tab' && close());
  onKeys(menu, { Enter: close, ...(escapes && { Escape: close }) });
  show(false);
}

/** A modal dialog made of a <div>, which keeps Tab inside by wrapping it at each of `wraps`. */
function dialog(
  opener,
  box,
  { focuses = true, escapes = true, returnTo = opener, wraps = ['end', 'start'] } = {},
) {
  const stops = box.querySelectorAll('button, input');
  const [first, last] = [stops[0], stops[stops.length - 1]];
  function close() {
    box.hidden = true;
    returnTo?.focus();
  }
  opener.addEventListener('click', () => {
    box.hidden = false;
    if (focuses) first.focus();
  });
  last.addEventListener('click', close);
  document.addEventListener('keydown', (event) => {
    if (box.hidden) return;
    if (event.key === 'Escape' && escapes) close();
    const [edge, from, to] = event.shiftKey ? ['start', first, last] : ['end', last, first];
    if (event.key !== 'Tab' || event.target !== from || !wraps.includes(edge)) return;
    event.preventDefault();
    to.focus();
  });
}

function combobox(input, list, { keys = down, points = true, escapes = true } = {}) {
  const options = [...list.children];
  let index = -1;
  function show(open, at = -1) {
    index = at;
    list.hidden = !open;
    input.setAttribute('aria-expanded', open);
    for (const [position, option] of options.entries()) {
      option.id = `${list.id}-${position}`;
      option.classList.toggle('active', position === index);
    }
    if (points && options[index]) input.setAttribute('aria-activedescendant', options[index].id);
    else input.removeAttribute('aria-activedescendant');
  }
  function accept(option) {
    if (option) input['value' in input ? 'value' : 'textContent'] = option.textContent;
    show(false);
  }
  onSteps(input, keys, (step) => show(true, Math.max(0, Math.min(options.length - 1, index + step))));
  onKeys(input, { Enter: () => accept(options[index]), ...(escapes && { Escape: () => show(false) }) });
  input.addEventListener('click', () => show(list.hidden));
  input.addEventListener('blur', () => show(false));
  list.addEventListener('mousedown', (event) => accept(event.target.closest('[role=option]')));
  show(false);
}

Object.assign(window, { menuButton, dialog, combobox });
