export const finding = (overrides = {}) => ({
  source: 'keyboard',
  rule: 'toolbar-arrows',
  wcag: ['2.1.1'],
  impact: 'serious',
  selector: '#format > button',
  message: 'ArrowRight does nothing in this toolbar. Move focus to the next control.',
  keys: ['Tab', 'Tab', 'Tab', 'ArrowRight', 'Tab'],
  ...overrides,
});

export const page = (id, overrides = {}) => ({
  url: `https://example.com/${id}`,
  id,
  title: id,
  mode: 'default',
  findings: [],
  waived: [],
  known: [],
  notes: [],
  durationMs: 250,
  ...overrides,
});

export const picture = (overrides = {}) => ({
  jpegBase64: 'AAAA',
  width: 800,
  height: 400,
  tabStops: [
    { name: 'Skip', x: -999, y: 0, width: 60, height: 24 },
    { name: 'Bold', x: 103, y: 53, width: 60, height: 24 },
    { name: '', x: 303, y: 203, width: 60, height: 24 },
  ],
  ...overrides,
});

const contrast = finding({
  source: 'axe',
  rule: 'color-contrast',
  wcag: ['1.4.3'],
  impact: 'moderate',
  selector: '.hint',
  message: 'The text is too faint.',
  keys: [],
});

/** A page of every kind. */
export const pages = [
  page('Clean', { picture: picture() }),
  page('Toolbar', {
    url: 'http://127.0.0.1:4100/iframe.html?id=toolbar',
    file: 'stories/tool bar.tsx',
    mode: 'dark',
    findings: [contrast, finding()],
    picture: picture(),
  }),
  page('Broken', { error: 'The story threw.\nat render' }),
  page('Logo', {
    waived: [{ ...contrast, reason: 'Logos are exempt.' }],
    known: [finding({ rule: 'old-fault', impact: 'minor' })],
    notes: ['Stopped after 500 tab stops.'],
  }),
];

/** A page with `text` wherever a page can put some. */
export function pageSaying(text) {
  const fault = finding({
    rule: text,
    selector: text,
    message: text,
    keys: [text],
    wcag: [text],
    from: text,
    cause: text,
  });
  return page(text, {
    url: text,
    findings: [fault, fault],
    waived: [{ ...fault, reason: text }],
    known: [fault],
    review: [fault],
    notes: [text],
    error: text,
    picture: picture({ jpegBase64: text, tabStops: [{ name: text, x: text, y: 0, width: 9, height: 9 }] }),
  });
}
