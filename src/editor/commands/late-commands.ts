import type { LateCommands } from './command.js';
import { groupCommands } from './group-commands.js';
import { insertCommands } from './insert-commands.js';
import { moveCommands } from './move-commands.js';
import { pasteCommands } from './paste-commands.js';
import { storedCommands } from './stored-commands.js';
import { typeCommands } from './type-commands.js';

/** The commands that writing does not need. Code in the first load may run one only once the tools have arrived. */
export const lateCommands: LateCommands = {
  moves: moveCommands,
  groups: groupCommands,
  others: (editor) => [
    ...pasteCommands(),
    ...typeCommands(editor),
    ...insertCommands(editor),
    ...storedCommands(),
  ],
};
