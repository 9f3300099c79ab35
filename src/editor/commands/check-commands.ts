import type { Command } from './command.js';

export function checkCommands(): Command[] {
  return [];
}
