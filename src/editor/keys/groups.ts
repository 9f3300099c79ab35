import { _x } from '../../i18n/index.js';
import type { Command } from '../commands/command.js';

/** The headings that commands are listed under, in order. */
export const getGroups = () =>
  Object.entries({
    editor: _x('Editor', 'group of commands', 'quoin'),
    navigation: _x('Navigation', 'group of commands', 'quoin'),
    selection: _x('Selection', 'group of commands', 'quoin'),
    block: _x('Blocks', 'group of commands', 'quoin'),
    text: _x('Text', 'group of commands', 'quoin'),
    insert: _x('Insert', 'group of commands', 'quoin'),
    plugin: _x('Plugins', 'group of commands', 'quoin'),
  } satisfies Record<Command['group'], string>).map(([name, title]) => ({ name, title }));
