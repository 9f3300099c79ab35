import type { Command } from './command.js';

export const viewCommands = (): Command[] => [];
