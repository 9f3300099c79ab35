// @vitest-environment node
import { memo } from 'react';
import { renderToString } from 'react-dom/server';
import { afterEach, expect, test } from 'vitest';
import {
  Editor,
  getPlugin,
  getPlugins,
  PluginSidebar,
  registerPlugin,
  unregisterPlugin,
} from '../../src/editor/index.js';
import { readPreferences } from '../../src/editor/preferences.js';

const render = () => null;

afterEach(() => getPlugins().forEach(({ name }) => unregisterPlugin(name)));

test('plugins are listed in the order that they came, until they are removed', () => {
  const [one, two] = [registerPlugin('one', { render }), registerPlugin('two-2', { render: memo(render) })];
  getPlugins().pop();
  expect(getPlugins()).toEqual([one, two]);
  expect(getPlugin('one')).toEqual({ name: 'one', render });
  expect(unregisterPlugin('one')).toBe(one);
  expect([unregisterPlugin('one'), getPlugin('one'), getPlugins()]).toEqual([undefined, undefined, [two]]);
});

test('a bad name, a taken name and a missing component are refused, with the cause', () => {
  const first = registerPlugin('taken', { render });
  for (const name of ['', 'Count', 'acme/count', '2nd', 'count\n', undefined, { render }])
    expect(() => registerPlugin(name, { render })).toThrow(/cannot be a plugin's name\. Use lower-case/);
  expect(() => registerPlugin('taken', { render })).toThrow('There is already a plugin named "taken".');
  for (const settings of [undefined, {}, { render: 'p' }, { render: <p /> }])
    expect(() => registerPlugin('empty', settings)).toThrow('The plugin "empty" has nothing to render.');
  expect(() => renderToString(<Editor label="Post" plugins={[first, first]} />)).toThrow('already a plugin');
  expect(getPlugins()).toEqual([first]);
});

test('a server renders the back button, and no plugin, fill or tour', () => {
  registerPlugin('loud', { render: () => <p>From the plugin</p> });
  const html = renderToString(
    <Editor label="Post" backHref="/posts" backLabel="All posts" tour>
      <PluginSidebar name="notes" title="Notes" />
    </Editor>,
  );
  expect(html).toMatch(/<a aria-label="All posts" href="\/posts"/);
  expect(html).not.toMatch(/From the plugin|Notes|quoin-guide/);
});

test.each([undefined, '', ' java\nscript:alert(1)'])('there is no back button for the address %j', (href) => {
  expect(renderToString(<Editor label="Post" backHref={href} />)).not.toContain('quoin-editor__back');
});

test('what cannot be read of the stored pins, panels and tour is left out', () => {
  const stored = { pinnedSidebars: { 'a/b': false, 'a/c': 'no' }, openPanels: 'all', hasSeenTour: 1 };
  const { pinnedSidebars, openPanels, hasSeenTour } = readPreferences(stored);
  expect([pinnedSidebars, openPanels, hasSeenTour]).toEqual([{ 'a/b': false }, {}, false]);
});
