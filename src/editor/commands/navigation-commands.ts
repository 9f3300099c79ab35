import type { Command } from './command.js';

export const navigationCommands = (): Command[] => [];
