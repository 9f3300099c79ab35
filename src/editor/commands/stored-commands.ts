import type { Command } from './command.js';

export function storedCommands(): Command[] {
  return [];
}
