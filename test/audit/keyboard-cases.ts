// Many small cases on a few pages, since a page load is most of the cost. Each is what the audit should say of it, and its
// markup. In a case's CSS, `&` is the case itself.

const css = (rules) => `<style>@scope { ${rules.replaceAll('&', ':scope')} }</style>`;
const buttons = (...styles) =>
  styles.map((style, index) => `<button style="${style}">Item ${index}</button>`).join('');
const three = buttons('', '', '');
const links = (name) => `<a href="/${name}/1">One</a><br><a href="/${name}/2">Two</a>`;
const quoted = (html) => html.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
const inShadow = (html) => `<div><template shadowrootmode="open">${html}</template></div>`;
const inFrame = (html) => `<iframe title="Part" width="900" height="120" srcdoc="${quoted(html)}"></iframe>`;

const reversed = `<div style="display: flex; flex-direction: row-reverse">${three}</div>`;
const column = (style, name) => `<div style="height: 150px; ${style}">${links(name)}</div>`;

const order = {
  'floats that Tab zigzags between': [
    'tab-order',
    `<div style="display: flow-root">${buttons('float: left', 'float: right', 'float: left')}</div>`,
  ],
  'flex order': [
    'tab-order',
    `<div style="display: flex">${buttons('order: 1', 'order: 3', 'order: 2')}</div>`,
  ],
  'a reversed column': [
    'tab-order',
    `<div style="display: flex; flex-direction: column-reverse">${three}</div>`,
  ],
  'absolute positions': [
    'tab-order',
    `<div style="position: relative; height: 40px">${buttons(...[200, 100, 0].map((x) => `position: absolute; left: ${x}px`))}</div>`,
  ],
  'a reversed row, right to left': ['tab-order', `<div dir="rtl">${reversed}</div>`],
  'a reversed row in a shadow root': ['tab-order', inShadow(reversed)],
  'a reversed row in a frame': ['tab-order', inFrame(reversed)],
  'two buttons swapped': [
    'review tab-order',
    `<div style="display: flex; flex-direction: row-reverse">${buttons('', '')}</div>`,
  ],
  'newspaper columns': ['', `<div style="columns: 2">${buttons(...Array(4).fill('display: block'))}</div>`],
  'sidebars before the middle': [
    '',
    `<div style="display: flow-root">${column('float: left; width: 200px', 'a')}${column('float: right; width: 200px', 'b')}${column('margin: 0 200px', 'c')}</div>`,
  ],
  'a close button that comes last': [
    '',
    `<div style="position: relative; padding-top: 40px">${buttons('width: 100%', 'position: absolute; top: 0; right: 0')}</div>`,
  ],
  'Hebrew links in English text': [
    '',
    '<p>See <a href="/1">אחת</a> <a href="/2">שתיים</a> <a href="/3">שלוש</a></p>',
  ],
  'a log that grows upwards': [
    '',
    `<div role="log" style="display: flex; flex-direction: column-reverse">${three}</div>`,
  ],
  'a tabindex that jumps ahead': [
    'positive-tabindex',
    '<button>First</button> <button tabindex="2">Second</button>',
  ],
  'a span that is a stop': ['empty-tab-stop', inShadow('<span tabindex="0">Total</span>')],
  'a clickable div that takes focus': ['no-key-handler', '<div tabindex="0" onclick="void 0">Save</div>'],
  'a tab panel, a region and code': [
    '',
    '<div role="tabpanel" tabindex="0">Panel</div><section aria-label="News" tabindex="0">News</section><pre tabindex="0">code</pre>',
  ],
  'a link that is a button': ['review link-as-button', '<a href="javascript:void 0">Print</a>'],
  'an access key': ['review access-key', '<button accesskey="f">Find</button>'],
  'an access key that is told': ['', '<button accesskey="g" aria-keyshortcuts="Alt+G">Go</button>'],
};

const tip = (name, trigger, shows = ':hover') =>
  `${css(`.tip { display: none; position: absolute } :is(${shows}) + .tip { display: block }`)}${trigger}<span class="tip">Help on ${name}</span>`;
const menu = (name, top, hides, shows) =>
  `${css(`.sub { position: absolute; ${hides} } .top:hover .sub { ${shows} }`)}<div class="top">${top}<div class="sub">${links(name)}</div></div>`;
const show = 'setTimeout(() => (nextElementSibling.hidden = false), 100)';
const hide = 'nextElementSibling.hidden = true';
const scripted = (name, more) =>
  `<a href="/${name}" onmouseenter="${show}" onmouseleave="${hide}" ${more}>Terms</a><span hidden>About ${name}</span>`;

const hover = {
  'a tooltip on an icon': ['hover-only', tip('tax', '<span>?</span>')],
  'a tooltip on a stop': ['hover-only', tip('rent', '<span tabindex="0">Rent</span>')],
  'a tooltip that focus shows': ['', tip('fees', '<span tabindex="0">Fees</span>', ':hover, :focus')],
  "a tooltip on a toolbar's later item": [
    '',
    `<div role="toolbar" onkeydown="event.key.startsWith('Arrow') && querySelector(':is(a, button):not(:focus)').focus()" aria-label="Text"><button>Bold</button><span>${tip('type', '<a href="/type" tabindex="-1">Type</a>', ':hover, :focus')}</span></div>`,
  ],
  'a tooltip in a shadow root': ['hover-only', inShadow(`<div>${tip('pay', '<b>?</b>')}</div>`)],
  'a tooltip in a frame': ['hover-only', inFrame(`<div>${tip('leave', '<b>?</b>')}</div>`)],
  'a tooltip that may open when pressed': [
    'review hover-only',
    tip('dues', '<button onclick="void 0">Dues</button>'),
  ],
  'a generated tooltip': [
    'hover-only',
    `${css('b:hover::after { content: attr(data-tip) }')}<b data-tip="Before tax">Gross</b>`,
  ],
  'a late tooltip by script': ['hover-only', scripted('loans', '')],
  'a tooltip by script that focus shows': ['', scripted('gifts', `onfocus="${show}" onblur="${hide}"`)],
  'a menu that fades in': [
    'hover-only',
    menu(
      'd',
      '<a href="/d">Shop</a>',
      'visibility: hidden; opacity: 0; transition: 1s',
      'visibility: visible; opacity: 1',
    ),
  ],
  'a menu under a link to nowhere': [
    'hover-only',
    menu('f', '<a href="#">Shop</a>', 'display: none', 'display: block'),
  ],
  'a menu with a button of its own': [
    '',
    menu(
      'e',
      `<a href="/e">Shop</a><button aria-expanded="false">More</button>`,
      'display: none',
      'display: block',
    ),
  ],
  "a heading's permalink": [
    '',
    `${css('a { visibility: hidden } h2:hover a { visibility: visible }')}<h2 id="top">Prices <a href="#top">¶</a></h2>`,
  ],
  'help in a title': ['review hover-only', '<span title="It is on the back of your card">?</span>'],
};

const select = (does, label = 'Sort') =>
  `<label>${label} <select name="by" onchange="${does}"><option>Name</option><option>Date</option></select></label>`;

const context = {
  'a select that submits': ['change-on-input', `<form action="/sorted">${select('form.submit()')}</form>`],
  'a select that navigates late, in a frame': [
    'change-on-input',
    inFrame(select("setTimeout(() => (location = '/late'), 50)")),
  ],
  'a select that moves focus': [
    'change-on-input',
    `${select('parentNode.nextSibling.focus()')}<button>Next</button>`,
  ],
  'a select that warns': [
    'review change-on-input',
    select("location = '/sorted'", 'Sort (the page loads again when you choose)'),
  ],
  'a select whose form a script takes': [
    '',
    `<form onsubmit="return false">${select('form.requestSubmit()')}</form>`,
  ],
  'radios that open a window': [
    'change-on-input',
    `<fieldset onchange="window.open('/plan')"><legend>Plan</legend><label><input type="radio" name="plan" checked> Free</label><label><input type="radio" name="plan"> Paid</label></fieldset>`,
  ],
  'a field in a frame that opens a window': [
    'change-on-focus',
    inFrame(`<input aria-label="Tax code" onfocus="window.open('/help')">`),
  ],
  "a field that calls the page's own function named open": [
    '',
    inFrame(
      `<input aria-label="Town" onfocus="window.open(this)"><script>var open = (field) => (field.className = 'active')</script>`,
    ),
  ],
  'a field that moves on when full': [
    'review change-on-input',
    '<input aria-label="Day" maxlength="2" oninput="value.length > 1 && nextSibling.focus()"><input aria-label="Month">',
  ],
  'a field that submits as focus leaves': [
    'change-on-focus',
    '<form action="/saved"><input aria-label="Name" onblur="form.submit()"></form>',
  ],
};

const words = 'Orders sent before noon arrive the next day';
const box = (style, content = 'One<br>Two<br>Three', more = '') =>
  `<div style="overflow: hidden; font: 16px/1 monospace; ${style}" ${more}>${content}</div>`;
const oneLine = `width: ${words.length}ch; white-space: nowrap;`;

const clipping = {
  'a line that just fits': ['text-spacing-clipped', box(oneLine, words)],
  'a line that just fits, right to left': ['text-spacing-clipped', box(oneLine, words, 'dir="rtl"')],
  'a fixed height in a shadow root': ['text-spacing-clipped', inShadow(box('height: 48px'))],
  'a fixed height in a frame': ['text-spacing-clipped', inFrame(box('height: 48px'))],
  'a height that only larger text overflows': ['review text-zoom-clipped', box('height: 76px')],
  'a box that clips only in a small window': [
    'text-zoom-clipped',
    `${css('@media (width < 700px) { p { overflow: hidden; height: 1em; width: 9em } }')}<p>${words}</p>`,
  ],
  'a new ellipsis': ['review text-spacing-clipped', box(`${oneLine} text-overflow: ellipsis`, words)],
  'an ellipsis with a title': ['', box(`${oneLine} text-overflow: ellipsis`, words, `title="${words}"`)],
  'a clamp that was already so': [
    '',
    box('display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2'),
  ],
  'a scroller in a box': [
    '',
    box('height: 48px', '<div style="height: 100%; overflow: auto" tabindex="0">One<br>Two<br>Three</div>'),
  ],
  'visually hidden text': ['', box('position: absolute; width: 1px; height: 1px', words)],
  'a box that grows': ['', box('min-height: 48px')],
  'a drawer that slides out in a small window': [
    '',
    `${css('@media (width < 700px) { p { translate: -100% } }')}${box('', `<p>${words}</p>`)}`,
  ],
};

const poster = `<a href="/poster"><svg role="img" aria-label="Poster" width="90" height="300"></svg></a>`;
const pinned = (style, html = '') => `<div style="position: fixed; width: 100px; ${style}">${html}</div>`;
const banner = (left, height) => pinned(`left: ${left}px; bottom: 0; height: ${height}px; background: gray`);

const place = {
  'a linked picture whose foot is below the window': ['', pinned('left: 0; bottom: -150px', poster)],
  'a linked picture that is all below the window': [
    'focus-offscreen',
    pinned('left: 150px; top: 110%', poster),
  ],
  'a linked picture whose foot is under a banner': [
    '',
    pinned('left: 300px; bottom: 0', poster) + banner(300, 60),
  ],
  'a linked picture that is all under a banner': [
    'focus-covered',
    pinned('left: 450px; bottom: 0', poster) + banner(450, 320),
  ],
};

export const cases = { order, hover, context, clipping, place };
