import type { Command } from './command.js';

export const pasteCommands = (): Command[] => [];
