import assert from 'node:assert/strict';
import axe from 'axe-core';

const PAGES = ['/', '/posts', '/posts/1', '/posts/1/preview', '/settings', '/every-component'];

/** Gives `work` a page of a new visitor, and fails on anything that it logs. */
async function asVisitor(browser, baseURL, options, work) {
  const context = await browser.newContext({
    baseURL,
    timezoneId: 'America/Los_Angeles',
    reducedMotion: 'reduce',
    ...options,
  });
  context.setDefaultTimeout(120_000);
  const page = await context.newPage();
  const complaints = [];
  const complain = (text) => complaints.push(`${page.url()}: ${text}`);
  page.on('pageerror', ({ message }) => complain(message));
  page.on('console', (message) => /error|warning/.test(message.type()) && complain(message.text()));
  try {
    await work(page);
  } finally {
    await context.close();
    assert.deepEqual(complaints, []);
  }
}

/** Opens a page, and waits until React has taken over each of its controls. */
async function open(page, path) {
  await page.goto(path);
  await page.waitForFunction(() =>
    [...document.querySelectorAll('main, main :is(button, input:not([type=hidden]))')].every((element) =>
      Object.keys(element).some((key) => key.startsWith('__reactProps')),
    ),
  );
}

const button = (page, name) => page.getByRole('button', { name, exact: true });
const field = (page, name) => page.getByLabel(name, { exact: true });
const hasFocus = (locator) => locator.and(locator.page().locator(':focus')).waitFor();

async function signIn(page) {
  await open(page, '/login');
  await page.getByLabel('Email').fill('editor@example.com');
  await page.getByLabel('Password').fill('letterpress');
  await page.keyboard.press('Enter');
  await page.getByRole('heading', { name: 'Overview' }).waitFor();
}

async function expectSound(page) {
  await page.evaluate(axe.source);
  const faults = await page.evaluate(async () => {
    const { violations } = await window.axe.run({
      runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'],
    });
    const { scrollWidth, clientWidth } = document.documentElement;
    const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    return scrollWidth > clientWidth ? [...found, 'The page scrolls sideways.'] : found;
  });
  assert.deepEqual(faults, [], `${page.url()}\n${faults.join('\n')}`);
}

export async function visitEveryPage(browser, origin, { runsAxe }) {
  const phone = { viewport: { width: 320, height: 640 }, colorScheme: 'dark', hasTouch: true };
  for (const options of runsAxe ? [{}, phone] : [{}]) {
    await asVisitor(browser, origin, options, async (page) => {
      await signIn(page);
      for (const path of ['/login', ...PAGES]) {
        await open(page, path);
        if (runsAxe) await expectSound(page);
      }
      // Its child and its icon came late from the server.
      await page.keyboard.press('Shift');
      await button(page, 'Late button').focus();
      await page.getByRole('tooltip', { name: 'Late tip' }).waitFor();
      await button(page, 'Late button').locator('svg').waitFor();
      await field(page, 'Late input').waitFor();
    });
  }
}

async function refuseWrongPassword(page) {
  await page.goto('/posts');
  await page.waitForURL('/login');
  await open(page, '/login');
  await page.getByLabel('Email').fill('editor@example.com');
  await page.getByLabel('Password').fill('wrong');
  await button(page, 'Sign in').click();
  await page.locator('form').getByText('do not match').waitFor();
  assert.equal(await page.getByLabel('Email').inputValue(), 'editor@example.com');
}

async function browsePosts(page) {
  const firstTitle = (text) => page.getByRole('rowheader').first().filter({ hasText: text }).waitFor();
  await page.getByRole('link', { name: 'Posts', exact: true }).click();
  await page.getByRole('columnheader', { name: 'Title' }).getByRole('link').click();
  await firstTitle('A year with a composing stick');
  await page.getByRole('navigation', { name: 'Pagination' }).getByRole('link', { name: /\b2$/ }).click();
  await firstTitle('Caring for a proofing press');

  // The locale is British, so the day comes first.
  await field(page, 'Dates').fill('1/2/2027 - 10/2/2027');
  await button(page, 'Filter').click();
  await page.waitForURL(/2027-02-01.*2027-02-10/);
  await firstTitle('Choosing brass rule');
  assert.equal(await page.getByRole('rowheader').count(), 2);

  await page.getByRole('checkbox').first().check();
  await button(page, 'Delete 2 posts').click();
  await page.getByRole('alertdialog').getByRole('button', { name: 'Delete' }).click();
  await page.getByRole('grid').getByText('No post matches these filters.').waitFor();
  await page.locator('main :focus').waitFor();
}

async function writePost(page) {
  await page.getByRole('link', { name: 'New post' }).click();
  await button(page, 'Save post').click();
  await hasFocus(field(page, 'Title'));
  await page.keyboard.type('Caring for wood type');
  await button(page, 'Save post').click();
  await page.locator('form').getByText('Write something first.').waitFor();
  await hasFocus(page.locator('[contenteditable=true]'));
  await page.keyboard.type('Ink & <paper>');
  await page.keyboard.press('Enter');
  await page.keyboard.type('- Oil the rollers');

  await page.getByRole('combobox', { name: 'Status' }).click();
  await page.getByRole('option', { name: 'Scheduled' }).click();
  await field(page, 'Date').fill('4 July 2027 9pm');
  await field(page, 'Category').selectOption('Paper');
  await field(page, 'Tags').pressSequentially('ink,');
  await button(page, 'Save post').click();
  await page.locator('form').getByText('Another post has this title.').waitFor();
  await hasFocus(field(page, 'Title'));
  await field(page, 'Title').fill('Rollers');
  await page.keyboard.press('Enter');
  await page.waitForURL('/posts/49');
  assert.match(await field(page, 'Date').inputValue(), /^04\/07\/2027,? 21:00$/);
  assert.equal(await field(page, 'Category').inputValue(), 'Paper');

  await page.getByRole('link', { name: 'Posts', exact: true }).first().click();
  await button(page, 'Actions for Rollers').click();
  await page.getByRole('menuitem', { name: 'Preview' }).click();
  await page.getByRole('article').getByText('Ink & <paper>').waitFor();
  const bullet = await page
    .getByRole('article')
    .getByRole('listitem')
    .evaluate((item) => getComputedStyle(item).listStyleType);
  assert.equal(bullet, 'disc');
}

async function changeSettings(page) {
  await page.getByRole('link', { name: 'Settings' }).click();
  await page.getByLabel('Violet').click();
  await field(page, 'Locale').selectOption('de');
  await page.getByLabel('Posts on a page').fill('5');
  await page.getByRole('button', { name: /Published/ }).focus();
  for (const key of ['Space', 'ArrowDown', 'Space']) await page.keyboard.press(key);
  await button(page, 'Save settings').click();
  await page.locator('main').getByText('Settings saved.').waitFor();
  assert.equal(await page.getByLabel('Posts on a page').inputValue(), '5');

  await page.getByRole('link', { name: 'Overview' }).click();
  await page.getByRole('grid').getByText('04.07.2027').waitFor();
  const counts = await page.getByRole('link', { name: /^(Published|Scheduled|Draft)$/ }).allTextContents();
  assert.deepEqual(counts, ['Scheduled', 'Published', 'Draft']);
  const fill = await page
    .getByRole('link', { name: 'New post' })
    .evaluate((link) => getComputedStyle(link).backgroundColor);
  assert.equal(fill, 'rgb(109, 59, 184)');
}

export function workInAdmin(browser, origin) {
  return asVisitor(browser, origin, {}, async (page) => {
    await refuseWrongPassword(page);
    await signIn(page);
    let loads = 0;
    page.on('load', () => loads++);
    await browsePosts(page);
    await writePost(page);
    await changeSettings(page);
    assert.equal(loads, 0, 'A link did not go through the router.');

    const paginationIn = async (locale) => {
      const [{ value }] = (await page.context().cookies()).filter(({ name }) => name === 'session');
      const reply = await fetch(`${origin}/posts`, {
        headers: { cookie: `session=${value}; locale=${locale}` },
      });
      return /<nav[^>]*quoin-pagination[^>]*>/.exec(await reply.text())[0].match(/aria-label="(.*?)"/)[1];
    };
    const names = await Promise.all(['de', 'ja', 'en-US', 'de'].map(paginationIn));
    assert.deepEqual([new Set(names).size, names[2], names[3]], [3, 'Pagination', names[0]]);

    await button(page, 'Sign out').click();
    await page.waitForURL('/login');
  });
}
