const button = (name) => (page) => page.getByRole('button', { name, exact: true }).first();
const press = (keys) => (page) => page.keyboard.press(keys);
// Finding a button by its role is itself slow in a long post, so it is found before the clock starts.
const click = (find) => ({ find, run: (page, { x, y }) => page.mouse.click(x, y) });

/** The editors, each with its way to do what they do not all do alike. `shows` is there once it is done. */
export const subjects = {
  quoin: {
    title: 'Quoin',
    parses: true,
    undo: { run: press('ControlOrMeta+z') },
    inserter: { ...click(button('Add block')), shows: '.quoin-inserter' },
    listView: { ...click(button('Overview')), shows: '.quoin-list-view__row' },
  },
  gutenberg: {
    title: 'Gutenberg',
    parses: true,
    undo: click(button('Undo')),
    inserter: {
      ...click((page) => page.locator('header button').first()),
      shows: '.block-editor-block-types-list',
    },
    listView: { ...click(button('List view')), shows: '.block-editor-list-view-leaf' },
  },
  blocknote: {
    title: 'BlockNote',
    undo: { run: press('ControlOrMeta+z') },
    inserter: { run: press('/'), shows: '.bn-suggestion-menu' },
  },
  bare: { title: 'contenteditable', undo: { run: press('ControlOrMeta+z') } },
};
