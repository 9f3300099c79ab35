// Each case is a rule, whether it fails or asks for review, markup with that one fault, and then its sound twins.

const picture = (attributes, size = 100) =>
  `<img ${attributes} width="${size}" height="${size}" src="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'/%3E">`;
const sentence = 'The ferry leaves from the north pier, and you are to be there by noon with your ticket. ';
const german =
  'Die Fähre ist nicht groß, und wir sind mit dem Rad auf der Insel, die auch für Kinder schön ist. ';
const prose = sentence.repeat(4);
const styled = (style, text = prose) => `<p style="${style}">${text}</p>`;
const table = (rows, attributes = '') =>
  `<table ${attributes}>${rows.map((row) => `<tr>${row.map((cell) => (/^<t[dh]/.test(cell) ? cell : `<td>${cell}`)).join('')}`).join('')}</table>`;
const fares = [
  ['Adult', '4', '7'],
  ['Child', '2', '3'],
];
const headed = table([['<th>Who', '<th>Single', '<th>Return'], ...fares]);
const choices = (type, name, ...labels) =>
  labels.map((label) => `<p><label><input type="${type}" name="${name}"> ${label}</label></p>`).join('');
const group = (inside, legend = '<legend>Do you have a car?</legend>') =>
  `<fieldset>${legend}${inside}</fieldset>`;
const field = (label) => `<p><label>${label} <input></label></p>`;
const boat = '   |\\\n __|_\\__\n \\_____/';
const link = (text, address = '/fares', attributes = '') => `<a href="${address}" ${attributes}>${text}</a>`;

export const cases = [
  [
    'text-art',
    'review',
    `<pre>${boat}</pre>`,
    `<pre role="img" aria-label="A boat">${boat}</pre>`,
    '<pre>cd /srv/ferries\nls | sort</pre>',
  ],
  ['link-vague', 'fails', `<p>See the fares${link('.')}</p>`, `<h3>Fares ${link('#', '#')}</h3>`],
  ['link-file', 'review', link('Timetable', '/times.pdf'), link('Timetable (PDF)', '/times.pdf')],
  [
    'error-unmarked',
    'review',
    '<label>Seats <input class="is-invalid"></label>',
    '<input aria-label="Seats" class="is-invalid" aria-invalid="true">',
    '<input aria-label="Seats" class="invalid:ring aria-invalid:text-error">',
  ],
  ['alt-file-name', 'fails', picture('alt="IMG_2041.jpg"'), picture('alt="The north pier"')],
  ['alt-file-name', 'review', `${picture('alt="pier.png"')}<p>pier.png</p>`],
  ['alt-filler', 'fails', picture('alt="Image"'), picture('alt=""'), picture('alt="Alt" lang="de"')],
  ['alt-filler', 'fails', picture('alt="Bild" lang="de-AT"')],
  ['alt-filler', 'review', `<button>${picture('alt="Image"', 24)}</button>`],
  ['alt-ignored', 'review', picture('alt="The north pier" role="none"'), picture('alt="" role="none"')],
  [
    'media-transcript',
    'review',
    link('The interview', '/talk.mp3'),
    `<p>${link('The interview', '/talk.mp3')}</p><h2>Transcript</h2>`,
  ],
  [
    'link-vague',
    'review',
    link('Read more<span hidden> about fares</span>'),
    link('Read more<span style="position: absolute; clip-path: inset(50%)"> about fares</span>'),
    link('More', '/sea', 'lang="hr"'),
    link('Read more', '/fares', 'aria-label="Read more about fares"'),
  ],
  ['link-vague', 'review', link('Hier klicken', '/fares', 'lang="de"')],
  [
    'link-same-text',
    'review',
    `<p>See ${link('fares')} and ${link('fares', '/old')}.</p>`,
    `<p>See ${link('fares')} and ${link('fares')}.</p>`,
  ],
  [
    'link-repeated',
    'review',
    link(picture('alt="Fares"')) + link('Fares'),
    link(`${picture('alt=""')} Fares`),
  ],
  [
    'link-unmarked',
    'review',
    `<p>Look at the ${link('fares', '/fares', 'style="color: inherit; text-decoration: none"')}.</p>`,
    `<p>Look at the ${link('fares', '/fares', 'style="color: inherit"')}.</p>`,
  ],
  [
    'heading-empty',
    'fails',
    '<h2>&nbsp;</h2>',
    `<h2>${picture('alt="Fares"')}</h2>`,
    '<h2 hidden></h2>',
    '<h2 aria-label="Fares"></h2>',
    '<h2><template shadowrootmode="open">Fares</template></h2>',
  ],
  [
    'heading-skipped',
    'review',
    '<h2>Fares</h2><h4>Adults</h4>',
    '<h2>Fares</h2><h4 aria-level="3">Adults</h4>',
  ],
  [
    'heading-fake',
    'review',
    `<p><b>Getting there</b></p><p>${sentence}</p>`,
    `<h2>Getting there</h2><p>${sentence}</p>`,
    `<p><b>Do not be late.</b></p><p>${sentence}</p>`,
    `<p style="font-size: 2em">1,204</p><p>${sentence}</p>`,
  ],
  [
    'list-fake',
    'fails',
    '<p>• Tent<br>• Stove<br>• Map</p>',
    '<ul><li>• Tent<li>• Stove<li>• Map</ul>',
    '<pre>* a<br>* b<br>* c</pre>',
    '<div style="display: flex"><p>• Noon</p><p>• Oban</p><p>• Calm</p></div>',
    '<p>•••• 4242</p><p>•••• 1881</p><p>•••• 0005</p>',
    ['Day', 'Month', 'Year'].map((name) => `<p><label>* ${name} <input></label></p>`).join(''),
  ],
  [
    'list-fake',
    'review',
    '<p>1. Pay</p><p>2. Board</p><p>3. Sail</p>',
    '<p>1. May</p><p>9. May</p><p>4. June</p>',
  ],
  [
    'title-filler',
    'fails',
    '<iframe title="iframe" srcdoc="Fares"></iframe>',
    '<iframe title="Fares" srcdoc="Fares"></iframe>',
  ],
  [
    'table-headers',
    'fails',
    table([['Who', 'Single', 'Return'], ...fares]),
    headed,
    table(fares, 'role="presentation"'),
  ],
  [
    'table-headers',
    'fails',
    table([
      ['<b>Pier</b>', '<b>Boat</b>'],
      ['North', 'Puffin'],
    ]),
  ],
  [
    'table-headers',
    'review',
    table([
      ['Pier', 'North'],
      ['Boat', 'Puffin'],
    ]),
    table([
      ['<th>Pier', 'North'],
      ['<th>Boat', 'Puffin'],
    ]),
  ],
  [
    'table-scope',
    'review',
    table([
      ['', '<th>Single', '<th>Return'],
      ['<th>Adult', '4', '7'],
      ['<th>Child', '2', '3'],
    ]),
    table([
      ['', '<th scope="col">Single', '<th scope="col">Return'],
      ['<th scope="row">Adult', '4', '7'],
      ['<th scope="row">Child', '2', '3'],
    ]),
  ],
  [
    'table-layout',
    'review',
    table([['<h2>Fares</h2>', sentence]]),
    table([['<h2>Fares</h2>', sentence]], 'role="none"'),
  ],
  [
    'table-nested',
    'review',
    table([
      ['<th>Boat', '<th>Fares'],
      ['Puffin', headed],
    ]),
    table([['Puffin', headed]], 'role="none"'),
  ],
  [
    'choices-ungrouped',
    'fails',
    choices('radio', 'a', 'Yes', 'No'),
    group(choices('radio', 'b', 'Yes', 'No')),
    `<div role="radiogroup" aria-label="Do you have a car?">${choices('radio', 'c', 'Yes', 'No')}</div>`,
  ],
  [
    'choices-ungrouped',
    'review',
    group(choices('checkbox', 'd', 'Car', 'Bicycle'), ''),
    choices('checkbox', 'e', 'Remember me'),
  ],
  [
    'legend-missing',
    'fails',
    group(field('Street'), '<div><legend>Address</legend></div>'),
    group(field('Street'), '<legend><h2>Address</h2></legend>'),
  ],
  [
    'legend-missing',
    'review',
    group(field('Street'), '<legend></legend>'),
    `<fieldset aria-label="Address">${field('Street')}</fieldset>`,
  ],
  [
    'placeholder-label',
    'fails',
    '<input placeholder="Town">',
    '<label>Town <input placeholder="Oban"></label>',
    '<input placeholder="Port" aria-label="Port">',
  ],
  ['placeholder-label', 'fails', '<textarea placeholder="Notes"></textarea>'],
  ['placeholder-label', 'review', '<form><input placeholder="Search"> <button>Search</button></form>'],
  [
    'label-orphan',
    'review',
    '<label for="gone">County</label> <input aria-label="County">',
    '<label for="shire">Shire</label> <input id="shire">',
  ],
  [
    'label-repeated',
    'review',
    `<form>${field('Name')}${field('Name')}</form>`,
    group(field('Name'), '<legend>Driver</legend>') + group(field('Name'), '<legend>Guest</legend>'),
  ],
  [
    'hint-unlinked',
    'review',
    '<label for="code">Code</label><p>It is on your ticket.</p><input id="code">',
    '<label for="pin">PIN</label><p id="hint">It is on your card.</p><input id="pin" aria-describedby="hint">',
  ],
  [
    'lang-mismatch',
    'fails',
    `<p lang="fr">${prose}</p>`,
    `<p lang="de">${german.repeat(3)}</p>`,
    `<pre lang="fr">${prose}</pre>`,
    `<p lang="la">${'Lorem ipsum dolor sit amet, ut enim ad minim veniam, non est in culpa. '.repeat(4)}</p>`,
  ],
  ['lang-mismatch', 'review', `<p>${german}</p>`],
  [
    'text-direction',
    'review',
    '<p lang="ar">تغادر العبارة عند الظهر</p>',
    '<p lang="ar" dir="auto">تغادر العبارة عند الظهر</p>',
  ],
  ['text-tiny', 'review', styled('font-size: 7px'), styled('font-size: 12px')],
  ['text-justified', 'review', styled('text-align: justify'), styled('text-align: justify', 'Fares')],
  ['text-cramped', 'review', styled('line-height: 0.9'), styled('line-height: 1', 'Fares')],
  [
    'text-capitals',
    'review',
    styled('text-transform: uppercase'),
    styled('text-transform: uppercase', 'Fares'),
  ],
  ['text-italic', 'review', styled('font-style: italic'), styled('font-style: italic', sentence)],
  [
    'text-moving',
    'review',
    styled('animation: drift 9s infinite', 'Sale'),
    styled('animation: drift 1s', 'Sale'),
  ],
  [
    'css-content',
    'review',
    '<style>.sold::after { content: "Sold out" }</style><p class="sold">Noon</p>',
    '<style>.next::after { content: "→" } .tag::after { content: attr(data-tag) }</style><p class="next">Noon</p><p class="tag" data-tag="New">Dusk</p>',
  ],
  ['aria-allowed-role', 'review', '<hr role="note">', '<hr role="none">'],
  ['empty-table-header', 'review', table([['<th>', '<th>Single', '<th>Return'], ...fares])],
];
