import type { Command } from './command.js';

export const selectionCommands = (): Command[] => [];
