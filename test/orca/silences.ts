const toggle = (script) => `<style>.on { font-weight: bold; text-decoration: underline }</style>
  <button id="x" onclick="const isOn = classList.toggle('on'); ${script}">Mute</button>`;

const form = (attributes) => `<form novalidate onsubmit="x.textContent = 'Enter a postcode'; return false">
  <p id="x" class="field-error" ${attributes}></p><button>Send</button></form>`;

const dialog = (script) => `<button onclick="x.hidden = false; ${script}">Terms</button>
  <div id="x" role="dialog" aria-label="Terms" tabindex="-1" hidden
    onkeydown="if (event.key === 'Escape') { hidden = true; previousElementSibling.focus() }">No refunds</div>`;

const toolbar = (attributes) => `<div role="toolbar" aria-label="Text"
    onkeydown="if (/Left|Right/.test(event.key)) (event.target === x ? firstElementChild : x).focus()">
    <button style="height: 40px">Bold</button><div id="x" tabindex="-1" style="width: 40px; height: 40px; background: teal" ${attributes}></div>
  </div>`;

const page = (body) =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Shop</title><main><h1>Shop</h1>${body}</main>`;

/** For each rule, a page whose `#x` is silent, and its sound twin. */
export const silences = {
  'silent-stop': [toolbar(''), toolbar('role="button" aria-label="Teal"')].map(page),
  'silent-state': [
    toggle(''),
    toggle('ariaPressed = isOn').replace('id="x"', 'id="x" aria-pressed="false"'),
  ].map(page),
  'silent-dialog': [dialog(''), dialog('x.focus()')].map(page),
  'silent-error': [form(''), form('aria-live="polite"')].map(page),
};
