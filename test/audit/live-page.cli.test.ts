import { dirname, join } from 'node:path';
import { chromium } from 'playwright';
import { afterAll, expect, inject, onTestFinished, test } from 'vitest';
import { html, serveSite } from '../support/site.js';

const cli = inject('cli');
const { auditPage, formatReport } = await import(join(dirname(cli.main), '../audit/index.js'));
const browser = await chromium.launch({
  executablePath: cli.env.CHROME_PATH,
  env: { ...process.env, ...cli.env },
});
afterAll(() => browser.close());

const STRICT =
  "default-src 'none'; script-src 'self'; frame-src 'self'; connect-src 'self'; require-trusted-types-for 'script'";
const named = (findings = []) => findings.map(({ rule, selector }) => `${rule} ${selector}`).sort();

async function open(files) {
  const site = await serveSite(({ pathname }) => {
    const type = pathname.endsWith('.js') ? 'text/javascript' : 'text/html';
    return (
      files[pathname] && [200, { 'content-type': type, 'content-security-policy': STRICT }, files[pathname]]
    );
  });
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  await page.goto(site.origin);
  return { page, ...site };
}

const controls = `<p role="button" tabindex="0" id="sound">Sound</p><p role="button" tabindex="0" id="deaf">Deaf</p>
  <p id="plain">Plain</p><script src="/controls.js"></script>`;
const controlsScript = `for (const one of document.querySelectorAll('p')) one.addEventListener('click', () => (document.title += '!'));
  sound.addEventListener('keydown', (event) => /^( |Enter)$/.test(event.key) && (event.preventDefault(), sound.click()));`;

test('it knows the listeners that came before it, in frames too, under a strict policy and twice', async () => {
  const { page } = await open({
    '/': html(`${controls}<iframe title="Inner" src="/inner"></iframe>`),
    '/inner': html(controls, 'Inner').replace(/<\/?main>|<h1>.*?<\/h1>/g, ''),
    '/controls.js': controlsScript,
  });
  const [first, second] = [
    await auditPage(page),
    await auditPage(page, { exclude: ['iframe'], failOn: 'critical' }),
  ];
  expect(named(first.findings)).toEqual([
    'no-key-handler #deaf',
    'no-key-handler iframe >>> #deaf',
    'pointer-only #plain',
    'pointer-only iframe >>> #plain',
  ]);
  expect(named([...second.findings, ...(second.warnings ?? [])])).toEqual([
    'no-key-handler #deaf',
    'pointer-only #plain',
  ]);
  expect(formatReport([first, second])).toContain('iframe is excluded');
});

test('it audits an open dialog, and leaves the page as usable as it was', async () => {
  const { page, requests } = await open({
    '/': html(`<button id="opener">Open</button><dialog aria-label="Photo"><img id="photo" src="/a.png"><button>Close</button></dialog>
      <form action="/saved" method="post"><button>Save</button></form><script src="/a.js"></script>`),
    '/a.js': `document.querySelector('#opener').addEventListener('click', () => document.querySelector('dialog').showModal())`,
    '/saved': html('Saved', 'Saved'),
  });
  await page.click('#opener');
  const session = await page.context().newCDPSession(page);
  const expression = `JSON.stringify([
    Object.getOwnPropertyNames(window).filter((name) => /quoin/i.test(name)),
    [window, document, navigation].map((target) => Object.keys(getEventListeners(target))),
    [open, addEventListener, fetch, setTimeout, Element.prototype.attachShadow].map(String),
    document.adoptedStyleSheets.length,
    document.querySelectorAll('*').length,
  ])`;
  const readTraces = async () =>
    JSON.parse(
      (await session.send('Runtime.evaluate', { expression, includeCommandLineAPI: true })).result.value,
    );
  // Playwright adds listeners of its own the first time that it hands over an element.
  await page.locator('main').evaluate(() => {});
  const before = await readTraces();
  const report = await auditPage(page, { name: 'photo', picture: true, explore: true });
  expect([report.id, named(report.findings)]).toEqual(['http://127.0.0.1/ (photo)', ['image-alt #photo']]);
  expect(formatReport(report, 'html')).toContain('data:image/jpeg');
  expect(await readTraces()).toEqual(before);
  expect(requests.filter(({ method }) => method === 'POST')).toEqual([]);
  await page.getByText('Save').click();
  await expect.poll(() => page.title()).toBe('Saved');
});

test("a page's own globals named open, close and print still work", async () => {
  const { page } = await open({
    '/': html(`<button id="more" aria-haspopup="menu">More</button>
      <div id="list" role="menu" aria-label="More" hidden><p role="menuitem" tabindex="-1">Rename</p></div><script src="/a.js"></script>`),
    '/a.js': `var print = true;
      function open() { list.hidden = false; list.firstChild.focus() }
      function close() { list.hidden = true; more.focus() }
      more.onclick = () => open();
      list.onkeydown = ({ key }) => key === 'Escape' && close();`,
  });
  expect(named((await auditPage(page)).findings)).toEqual([]);
});

test('an excluded element is not pressed, and its trap hides nothing beyond it', async () => {
  const { page } = await open({
    '/': html(`<p id="chat"><button>Chat</button></p>${controls}`),
    '/controls.js': `${controlsScript}
      chat.onkeydown = (event) => event.key === 'Tab' && event.preventDefault();
      chat.onclick = () => (chat.title = 'Pressed');
      deaf.style.outline = 'none';`,
  });
  const { findings } = await auditPage(page, { exclude: ['#chat'], explore: true });
  expect(named(findings)).toEqual(['focus-invisible #deaf', 'no-key-handler #deaf', 'pointer-only #plain']);
  expect(await page.locator('#chat').getAttribute('title')).toBe(null);
});

test('it throws where a list of no findings would be a lie', async () => {
  const { page } = await open({ '/': html('<button>Save</button>') });
  await expect(auditPage(page, { exclude: '#chat' })).rejects.toThrow('options.exclude must be a list');
  await expect(auditPage(page, { waive: [{ rule: 'label' }] })).rejects.toThrow(
    'options.waive[0].reason is missing',
  );
  await expect(auditPage(page, { exclude: ['text=Chat'] })).rejects.toThrow('is not a CSS selector');
  await expect(auditPage(page, { timeout: 1 })).rejects.toThrow('did not finish');
  expect((await auditPage(page)).findings).toEqual([]);
});

test('a save that a press has put off is blocked after the audit too', async () => {
  const save = `setTimeout(() => { fetch('/saved', { method: 'POST' }); fetch('/done') }, 1500)`;
  const { page, requests } = await open({
    '/': html('<button>Save</button><script src="/a.js"></script>'),
    '/a.js': `document.querySelector('button').onclick = () => ${save}`,
    '/done': html('Done'),
  });
  await auditPage(page, { explore: true });
  await expect.poll(() => requests.map(({ url }) => url)).toContain('/done');
  await page.evaluate(() => fetch('/mine', { method: 'POST' }).then(() => {}));
  expect(requests.filter(({ method }) => method === 'POST').map(({ url }) => url)).toEqual(['/mine']);
});
