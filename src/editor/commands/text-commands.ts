import type { Command } from './command.js';

export const textCommands = (): Command[] => [];
