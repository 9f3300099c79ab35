// Small pages for exploring: what each must give, as `rule` for a finding and `rule?` for a review.
import { readFileSync } from 'node:fs';

const bootstrap = (path) => readFileSync(`node_modules/bootstrap/dist/${path}`, 'utf8');
const show = (id) => `document.getElementById('${id}').hidden = false`;
const hide = (id) => `document.getElementById('${id}').hidden = true`;
const focus = (id) => `document.getElementById('${id}').focus()`;
const escapes = (code) =>
  `<script>addEventListener('keydown', ({ key }) => { if (key === 'Escape') { ${code} } })</script>`;
const middle = 'position: fixed; inset: 30% 30% auto; height: 120px; border: 1px solid; background: #fff';
const whole = 'position: fixed; inset: 0; padding: 20%; background: #fff';
const toast = 'position: fixed; inset: auto 30% 16px; background: #fff';
const box = (style, inside = '<button id="close">Close</button>') =>
  `<button id="open" onclick="${show('box')}; document.getElementById('close').focus()">Enlarge</button>
   <div id="box" style="${style}" hidden>${inside}</div>`;
const inShadow = (html) => `<div><template shadowrootmode="open">${html}</template></div>`;
const inFrame = (html) => `<iframe title="Inner" srcdoc="${html.replaceAll('"', '&quot;')}"></iframe>`;
const mute = `<button onclick="this.nextElementSibling.hidden ^= 1">More</button><p hidden>Details</p>`;
const brief = (attributes) =>
  `<button onclick="${show('news')}; setTimeout(() => ${hide('news')}, 400)">Save</button>
   <p id="news" ${attributes} hidden>Your changes could not be saved today.</p>`;
const wrapped = (
  isOpen,
) => `<button id="open" aria-haspopup="dialog" onclick="${show('box')}; ${focus('frame')}">Rename</button>
  <div id="box" style="${whole}" ${isOpen ? '' : 'hidden'}><div tabindex="0" onfocus="${focus('close')}"></div>
    <div id="frame" tabindex="-1"><div role="dialog" aria-modal="true" aria-label="Rename"><button id="close">Close</button></div></div>
    <div tabindex="0" onfocus="${focus('close')}"></div></div>${escapes(`${hide('box')}; ${focus('open')}`)}
  <script>${focus('frame')}</script>`;
const returnsTo = (id) => `<input id="find" aria-label="Find">
  <p><input id="note" aria-label="Note"> <button onclick="ask.showModal()">Discard</button></p>
  <dialog id="ask" aria-label="Discard" onkeydown="if (event.key === 'Escape') { this.close(); ${focus(id)} }"><button>Keep</button></dialog>`;
const packed = (style) =>
  `<div style="display: grid; width: 90px">${['Up', 'Down'].map((name) => `<button style="min-height: 0; ${style}">${name}</button>`).join('')}</div>`;

export const faulty = {
  'a dialog that leaves focus on the page round it': [
    `<div id="page" tabindex="-1">${wrapped(false).replace(focus('frame'), focus('page'))}</div>`,
    'popup-focus',
  ],
  'a dialog that returns to the field beside its button': [returnsTo('note'), 'focus-not-returned?'],
  'a dialog that returns to some other field': [returnsTo('find'), 'focus-not-returned'],
  'a fault after a dialog that fades out': [
    `<button id="open" onclick="box.style.opacity = 1; ${show('box')}; ${focus('close')}">Rename</button>
    <div id="box" role="dialog" aria-modal="true" aria-label="Rename" style="${whole}" hidden
      onkeydown="if (event.key === 'Tab') return false"><button id="close">Close</button></div>
    ${escapes(`box.style.opacity = 0; ${focus('open')}; setTimeout(() => ${hide('box')}, 300)`)}${mute}`,
    'disclosure-state',
  ],
  'buttons that the page has made small': [packed('height: 18px; padding: 0'), 'target-size', 'target-size'],
  'a link with the role of a button': [
    '<a href="next.html" role="button">Continue</a><script>onkeyup = () => {}</script>',
    'no-key-handler',
  ],
  'a switch that ignores Space': [
    `<div role="switch" tabindex="0" aria-checked="false" onkeydown="this.dataset.key = event.key"
      onclick="this.ariaChecked = this.ariaChecked === 'false'">Sound</div>`,
    'no-key-handler',
  ],
  'a box that ignores Escape': [box(middle), 'escape-does-not-close', 'overlay-role?', 'modal-leaks-focus?'],
  'a box that drops focus': [
    box(middle) + escapes(hide('box')),
    'focus-not-returned',
    'overlay-role?',
    'modal-leaks-focus?',
  ],
  'a lightbox that leaks focus': [
    box(whole) + escapes(`${hide('box')}; ${focus('open')}`),
    'modal-leaks-focus',
    'overlay-role?',
  ],
  'a box whose close control keys cannot reach': [
    box(
      middle,
      `<a id="close" href="more.html">Opening hours</a> <span onclick="${hide('box')}">Close</span>`,
    ) + escapes(`${hide('box')}; ${focus('open')}`),
    'pointer-only',
    'overlay-role?',
    'modal-leaks-focus?',
  ],
  'a dialog behind an ordinary button': [
    '<button onclick="this.nextElementSibling.showModal()">Rename</button><dialog aria-label="Rename"><input></dialog>',
    'label',
  ],
  'a mute disclosure in a shadow root': [inShadow(mute), 'disclosure-state'],
  'a mute disclosure in a frame': [inFrame(mute), 'disclosure-state'],
  'a mute disclosure that starts open': [mute.replace(' hidden>', '>'), 'disclosure-state'],
  'a picture in closed details': [
    '<details><summary>Map</summary><img src="map.png" width="40" height="40"></details>',
    'image-alt',
  ],
  'a brief message': [brief(''), 'message-vanishes'],
  'a lone button that removes itself': ['<button onclick="this.remove()">Accept</button>', 'focus-dropped?'],
  'a link to a missing section': ['<a href="#prices">Our prices</a>', 'link-leads-nowhere?'],
};

export const sound = {
  "Bootstrap's widgets": `<style>${bootstrap('css/bootstrap.min.css')}</style>
    <script>${bootstrap('js/bootstrap.bundle.min.js')}</script>
    <button class="btn btn-dark" data-bs-toggle="modal" data-bs-target="#modal">Rename</button>
    <div class="modal fade" id="modal" tabindex="-1" aria-label="Rename"><div class="modal-dialog"><div class="modal-content">
      <input aria-label="Name" /><button class="btn btn-dark" data-bs-dismiss="modal">Close</button></div></div></div>
    <a class="btn btn-dark" data-bs-toggle="collapse" href="#more" aria-expanded="false" aria-controls="more">Delivery</a>
    <p class="collapse" id="more">We deliver on weekdays.</p>
    <button class="btn btn-dark" onclick="new bootstrap.Toast('#toast').show()">Save</button>
    <div class="toast" id="toast" role="alert">Your changes have been saved.</div>`,
  'a dialog whose frame takes focus': `<button id="open" onclick="${show('box')}; ${focus('frame')}">Rename</button>
    <div id="box" style="${whole}" hidden><div tabindex="0" onfocus="${focus('close')}"></div>
      <div id="frame" tabindex="-1"><div role="dialog" aria-modal="true" aria-label="Rename"><button id="close">Close</button></div></div>
      <div tabindex="0" onfocus="${focus('frame')}"></div></div>${escapes(`${hide('box')}; ${focus('open')}`)}`,
  'a promised dialog whose wrapper takes focus': wrapped(false),
  'an open dialog whose wrapper has focus': wrapped(true),
  'buttons of the size that the browser gives': packed(''),
  'a toast with an action': `<button onclick="${show('news')}">Delete</button>
    <div role="status"><div id="news" style="${toast}" hidden>It is deleted. <button>Undo</button></div></div>`,
  'a message that is announced a moment later': `<p id="live" aria-live="polite" style="position: absolute; left: -999px"></p>
    <button onclick="${show('news')}; setTimeout(() => (live.textContent = 'It is saved.'), 150)">Save</button>
    <p id="news" hidden>It is saved.</p>`,
  'a placeholder that gives way to content': `<div id="out" aria-live="polite"></div>
    <button onclick="${show('wait')}; setTimeout(() => { ${hide('wait')}; out.append('Three towns') }, 200)">Find</button>
    <p id="wait" hidden>Please wait while we look for towns</p>`,
  'a row that fades out': `<ul><li id="row">A long row with many words in it</li></ul>
    <button onclick="row.className = 'going'; setTimeout(() => row.remove(), 200)">Clear</button>`,
  'a disclosure that changes its name': `<button onclick="this.textContent = (this.nextElementSibling.hidden ^= 1) ? 'Show' : 'Hide'">Show</button><p hidden>Details</p>`,
  'a menu that fills a phone': `<button aria-expanded="false" style="position: relative; z-index: 1"
    onclick="this.ariaExpanded = !(this.nextElementSibling.hidden ^= 1)">Menu</button>
    <nav style="${whole}" hidden><a href="towns.html">Towns</a></nav>`,
  'a router in memory': `<div id="view"><button onclick="view.innerHTML = '<h2>Basket</h2><button>Pay</button>'">Basket</button></div>`,
  'a router in the address': `<div id="view"><button onclick="history.pushState(0, '', 'basket'); view.innerHTML = '<button>Basket</button>'">Basket</button></div>`,
  'a button that is off while it saves': `<button onclick="this.disabled = true; fetch('save', { method: 'POST' })">Save</button>`,
  'a button whose work cannot be seen': `<div role="button" tabindex="0" onclick="console.log(1)" onkeydown="console.log(1)">Play</div>`,
  'a button that works only once': `<div role="button" tabindex="0" onclick="this.classList.toggle('on', true)"
    onkeydown="if (event.key === ' ' || event.key === 'Enter') this.classList.toggle('on', true)">Start</div>`,
  'a skip link to a plain element': '<a href="#the%20text">Skip to the text</a><p id="the text">Text</p>',
  'a link that a script takes for a slide': `<a href="#slides" onclick="event.preventDefault(); slides.className = 'second'">Next slide</a><p id="slides">Slides</p>`,
  'a popover that the browser opens':
    '<button popovertarget="tip">Help</button><p id="tip" popover>Ask at the desk.</p>',
};
