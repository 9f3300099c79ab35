import type { Command } from './command.js';

export function saveCommands(): Command[] {
  return [];
}
