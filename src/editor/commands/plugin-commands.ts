import type { Command } from './command.js';

export function pluginCommands(): Command[] {
  return [];
}
