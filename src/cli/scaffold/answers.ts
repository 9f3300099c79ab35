import { spell } from './block-name.js';

export interface Answers {
  name: string;
  title: string;
  description: string;
  category: string;
  isDynamic: boolean;
}

export const CATEGORIES = ['text', 'media', 'design', 'widgets', 'theme', 'embed'];

export function defaultAnswers(name: string, isDynamic: boolean): Answers {
  return { name, title: spell(name).defaultTitle, description: '', category: 'text', isDynamic };
}
