import { render, screen, within } from '@testing-library/react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import '../../src/content.css';
import { BlockCanvas, EditorProvider } from '../../src/editor/index.js';
import { createMemoryStorage } from '../../src/storage/index.js';
import { click, coreRegistry, editing, p, post, press, selectBlock, selectText } from '../editor/editing.js';
import { expectNoViolations } from '../support/axe.js';

const tag = (name, json, ...inner) => {
  const opener = `<!-- wp:${name} ${json ? `${JSON.stringify(json)} ` : ''}`;
  return inner.length ? `${opener}-->\n${post(...inner)}\n<!-- /wp:${name} -->` : `${opener}/-->`;
};
const reference = (ref) => tag('block', { ref });
const link = (label, url = '/a') => tag('navigation-link', { label, url });
const MAIN = post(link('Home'), tag('navigation-submenu', { label: 'Journal', url: '/j' }, link('Essays')));

function storing(overrides = {}) {
  const memory = createMemoryStorage({
    blocks: [
      { id: 1, title: 'Sign-off', content: p('Goodbye') },
      { id: 2, title: 'Loop', content: post(p('Round'), reference(2)) },
    ],
    menus: [{ id: 3, title: 'Main', content: MAIN }],
    classicMenus: [
      { id: 1, name: 'Old', items: [{ label: 'A & B', url: '/ab', children: [{ label: 'C', url: '/c' }] }] },
    ],
  });
  const storage = {
    ...memory,
    get: vi.fn(memory.get),
    update: vi.fn(memory.update),
    create: vi.fn(memory.create),
    ...overrides,
  };
  return { storage, memory, contentOf: async (kind, id) => (await memory.get(kind, id))?.content };
}

const canvas = () => within(document.querySelector('.quoin-canvas__content'));
const shown = (text) => canvas().queryAllByText(text).length;
const focused = () => document.activeElement.getAttribute('aria-label') ?? document.activeElement.textContent;
const pressButton = async (name, index = 0) => {
  (await canvas().findAllByRole('button', { name }))[index].focus();
  await press('Enter');
};
const typeAfter = async (text, typed) => {
  await selectText((await canvas().findAllByText(text))[0], text.length);
  await userEvent.keyboard(typed);
};

describe('reusable block', () => {
  test('is made from a selection and named, in one undo step', async () => {
    const { storage, contentOf } = storing();
    const editor = await editing({ storage, savesPost: false }, p('Thanks|'));
    await click('Options');
    await click(/Create reusable block/, 'menuitem');
    await expect
      .poll(() => document.activeElement)
      .toBe(await screen.findByRole('textbox', { name: 'Name' }));
    await press('Enter');
    expect(
      screen.getByText('Give it a name.', { selector: 'dialog *:not([aria-live], [aria-live] *)' }),
    ).toBeVisible();
    await userEvent.keyboard('Ta{Enter}');
    await expect.poll(focused).toBe('Reusable block: Ta');
    expect([editor.markup, await contentOf('block', 4)]).toEqual([reference(4), p('Thanks')]);
    await press('Mod+Z');
    expect(editor.markup).toBe(p('Thanks'));
  });

  test('is inert until Edit; a failed save keeps the edit; all instances follow; the post never changes', async () => {
    const { storage, memory, contentOf } = storing();
    const editor = await editing({ storage, savesPost: false }, reference(1), reference(1));
    const second = render(
      <EditorProvider
        label="Other"
        registry={editor.registry}
        storage={storage}
        savesPost={false}
        defaultValue={reference(1)}
      >
        <BlockCanvas />
      </EditorProvider>,
    );
    await expect.poll(() => shown('Goodbye')).toBe(2);
    expect(canvas().queryByRole('textbox')).toBeNull();
    await pressButton('Edit');
    expect(document.activeElement).toHaveTextContent(/^Goodbye$/);
    await userEvent.keyboard('So, ');

    storage.update.mockRejectedValueOnce(new Error('No connection.'));
    await pressButton('Save');
    await expect.poll(focused).toBe('Try again');
    expect([shown(/No connection/), shown('So, Goodbye')]).toEqual([1, 1]);
    await expectNoViolations(document.querySelector('.quoin-canvas'));

    await memory.update('block', 1, { content: p('Theirs') });
    await press('Enter');
    await expect.poll(focused).toBe('Save anyway');
    let finish;
    const gate = new Promise((resolve) => (finish = resolve));
    storage.update.mockImplementationOnce((...args) => gate.then(() => memory.update(...args)));
    await press('Enter');
    expect(focused()).toBe('Saving…');
    finish();
    await expect.poll(focused).toBe('Reusable block: Sign-off');
    await expect.poll(() => shown('So, Goodbye')).toBe(2);
    await expect.poll(() => second.container.textContent).toContain('So, Goodbye');
    expect(screen.getAllByText('“Sign-off” saved.')[0]).toBeInTheDocument();
    await press('Mod+Z');
    expect([await contentOf('block', 1), editor.changes]).toEqual([p('So, Goodbye'), []]);
  });

  test('Cancel can be taken back, and Detach keeps what is being edited', async () => {
    const { storage, contentOf } = storing();
    const editor = await editing({ storage, savesPost: false }, reference(1));
    await pressButton('Edit');
    await userEvent.keyboard('x');
    await pressButton('Cancel');
    expect(focused()).toBe('Reusable block: Sign-off');
    await click('Restore');
    await expect.poll(() => document.activeElement.textContent).toBe('xGoodbye');
    await pressButton('Detach');
    expect(editor).toShow(p('|xGoodbye'));
    await press('Mod+Z');
    expect([editor.markup, await contentOf('block', 1)]).toEqual([reference(1), p('Goodbye')]);
  });
});

test('what is missing, looping, unreachable or forbidden is explained', async () => {
  const { storage } = storing({ can: async () => false });
  storage.get.mockRejectedValueOnce(new Error('No connection.'));
  const editor = await editing(
    { storage, savesPost: false },
    reference(1),
    reference(9),
    reference(2),
    tag('navigation', { ref: 3 }),
  );
  const reasons = [
    /No connection/,
    /has been deleted/,
    /contains itself/,
    /permission to edit it/,
    /permission to edit the menu “Main”/,
    'Round',
    'Home',
  ];
  await expect.poll(() => reasons.map(shown)).toEqual(reasons.map(() => 1));
  expect(canvas().queryByRole('textbox')).toBeNull();
  await expectNoViolations(document.querySelector('.quoin-canvas'));
  await pressButton('Try again');
  await expect.poll(() => shown('Goodbye')).toBe(1);
  await expect.poll(focused).toBe('Reusable block: Sign-off');
  expect(editor.changes).toEqual([]);
});

describe('navigation', () => {
  test('is edited by keyboard, in the menu and not the post; a failed save is tried again; undo is saved too', async () => {
    const { storage, contentOf } = storing();
    const editor = await editing(
      { storage, savesPost: false },
      tag('navigation', { ref: 3 }),
      tag('navigation', { ref: 3 }),
    );
    storage.update.mockRejectedValueOnce(new Error('No connection.'));
    await typeAfter('Home', '{Enter}Z');
    expect(document.activeElement).toHaveTextContent(/^Z$/);
    expect(shown('Z')).toBe(2);
    await press('Mod+K');
    await userEvent.keyboard('/shop{Enter}');
    await expect.poll(focused).toBe('Link label');
    await canvas().findAllByText(/No connection/, {}, { timeout: 5000 });
    await expectNoViolations(document.querySelector('.quoin-canvas'));
    await pressButton('Try again');
    await expect.poll(() => contentOf('menu', 3)).toContain(link('Z', '/shop'));
    expect(document.querySelector('.quoin-editor-provider')).toContainElement(document.activeElement);

    await typeAfter('Journal', '{ArrowRight}');
    expect(document.activeElement).toHaveTextContent(/^Essays$/);
    await press('Mod+Z', 'Mod+Z', 'Mod+Z');
    await expect.poll(() => contentOf('menu', 3), { timeout: 5000 }).toBe(MAIN);
    expect(editor.changes).toEqual([]);
  });

  test('its own items stay in the post through edits, until they are stored as a menu', async () => {
    const { storage, contentOf } = storing();
    const editor = await editing({ storage, savesPost: false }, tag('navigation', undefined, link('Home')));
    await typeAfter('Home', 's');
    const inline = tag('navigation', undefined, link('Homes'));
    await selectBlock('Navigation');
    const store = await screen.findByRole('button', { name: 'Store as a menu' });
    expect(editor.markup).toBe(inline);
    expect(storage.create).not.toHaveBeenCalled();
    await expectNoViolations(store.closest('[role=toolbar]'));

    store.focus();
    await press('Enter');
    await expect.poll(() => editor.markup).toBe(tag('navigation', { ref: 4 }));
    expect(await contentOf('menu', 4)).toBe(link('Homes'));
    await expect.poll(focused).toBe('Navigation');
    expect(screen.queryByRole('button', { name: 'Store as a menu' })).toBeNull();
    await press('Mod+Z');
    expect(editor.markup).toBe(inline);
    await press('Mod+Shift+Z');
    await typeAfter('Homes', 't');
    await press('Alt+F10');
    await click('Add a submenu');
    await userEvent.keyboard('Sub');
    await expect
      .poll(() => contentOf('menu', 4), { timeout: 5000 })
      .toBe(
        tag('navigation-submenu', { label: 'Homest', url: '/a' }, tag('navigation-link', { label: 'Sub' })),
      );
    expect(storage.create).toHaveBeenCalledTimes(1);
  });

  test('items that cannot be stored stay in the post until they can', async () => {
    const { storage, contentOf } = storing();
    storage.create.mockRejectedValueOnce(new Error('No connection.'));
    const inline = tag('navigation', undefined, link('Home'));
    const editor = await editing({ storage, savesPost: false }, inline);
    await selectBlock('Navigation');
    await userEvent.click(await screen.findByRole('button', { name: 'Store as a menu' }));
    await screen.findAllByText(/could not be created. No connection/);
    expect(editor.markup).toBe(inline);
    await click('Try again');
    await expect.poll(() => editor.markup).toBe(tag('navigation', { ref: 4 }));
    expect(await contentOf('menu', 4)).toBe(link('Home'));
    await expect.poll(() => document.activeElement.closest('.wp-block-navigation')).not.toBeNull();
  });

  test('with no storage, items stay in the post, and Backspace in an empty one goes to the label before', async () => {
    const editor = await editing(tag('navigation', undefined, link('Home')), reference(1));
    await typeAfter('Home', '{Enter}{Backspace}s');
    expect(editor.markup).toBe(post(tag('navigation', undefined, link('Homes')), reference(1)));
    expect(shown(/kept outside the post/)).toBe(1);
  });

  test('a classic menu is copied in, and another menu is chosen in one undo step', async () => {
    const { storage, contentOf } = storing();
    const classic = await storage.listClassicMenus();
    const editor = await editing({ storage, savesPost: false }, tag('navigation'));
    await pressButton('Choose a menu');
    await userEvent.click(await screen.findByRole('menuitem', { name: 'Old' }));
    await expect.poll(() => shown('A & B')).toBe(1);
    expect(focused()).toBe('Navigation');
    expect(await storage.listClassicMenus()).toEqual(classic);
    await click('Choose a menu');
    await click('Main', 'menuitemradio');
    await expect.poll(() => shown('Home')).toBe(1);
    await press('Mod+Z');
    expect([editor.markup, shown('A & B'), await contentOf('menu', 3)]).toEqual([
      tag('navigation', { ref: 4 }),
      1,
      MAIN,
    ]);
    expect(storage.update).not.toHaveBeenCalled();
  });

  test('as published, a submenu opens by keyboard with no script, and fits in 320 px', async () => {
    const size = [innerWidth, innerHeight];
    onTestFinished(() => page.viewport(...size));
    await page.viewport(320, 480);
    const __html = await coreRegistry().render(tag('navigation', { ref: 3 }), storing());
    render(<div className="quoin-content" dangerouslySetInnerHTML={{ __html }} />);
    const nav = screen.getByRole('navigation', { name: 'Main' });
    screen.getByRole('link', { name: 'Journal' }).focus();
    await press('Tab');
    expect(focused()).toBe('Journal submenu');
    await press('Enter', 'Tab');
    expect(focused()).toBe('Essays');
    expect(document.documentElement.scrollWidth).toBeLessThanOrEqual(320);
    await expectNoViolations(nav);
  });
});
