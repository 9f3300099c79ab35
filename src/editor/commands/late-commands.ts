import type { LateCommands } from './command.js';
import { insertCommands } from './insert-commands.js';
import { moveCommands } from './move-commands.js';
import { pasteCommands } from './paste-commands.js';
import { storedCommands } from './stored-commands.js';
import { typeCommands } from './type-commands.js';

export const lateCommands: LateCommands = {
  moves: moveCommands,
  others: (editor) => [
    ...pasteCommands(),
    ...typeCommands(editor),
    ...insertCommands(editor),
    ...storedCommands(),
  ],
};
