import type { Command } from './command.js';

export const findCommands = (): Command[] => [];
