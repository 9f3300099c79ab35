import { _x } from '../../i18n/translate.js';
import { isText } from '../check-definition.js';
import { isRecord, isStringList } from '../json-value.js';
import { checkMarkup } from '../limits.js';
import { requirements } from '../requirements.js';
import type { BlockPattern, BlockPatternSettings, PatternCatalogue } from './pattern-types.js';

const MAX_VIEWPORT = 4000;

function checkName(name: string): void {
  requirements(`Pattern "${String(name)}"`)(
    typeof name === 'string' && /^[a-z][\w-]*\/[\w-]+$/.test(name),
    'name',
    'a namespace, a slash and a name, such as "my-theme/welcome"',
  );
}

export function checkPatternSettings(name: string, settings: BlockPatternSettings): void {
  const need = requirements(`Pattern "${String(name)}"`);
  need(isRecord(settings), 'settings', 'an object, with "title" and "content"');
  const { title, content, description = '', viewportWidth = 1, inserter = true } = settings;
  need(isText(title), 'title', 'a string that is not empty');
  need(isText(content), 'content', 'a string of block markup that is not empty');
  need(typeof description === 'string', 'description', 'a string');
  for (const field of ['categories', 'keywords', 'blockTypes'] as const)
    need(isStringList(settings[field] ?? []), field, 'a list of strings');
  need(
    typeof viewportWidth === 'number' && viewportWidth >= 1 && viewportWidth <= MAX_VIEWPORT,
    'viewportWidth',
    `a number of pixels from 1 to ${MAX_VIEWPORT}`,
  );
  need(typeof inserter === 'boolean', 'inserter', 'true or false');
  try {
    checkMarkup(content);
  } catch (cause) {
    throw new RangeError(`Pattern "${name}": ${(cause as Error).message}`, { cause });
  }
}

/** The names are those that WordPress themes give their patterns. */
const defaultCategories = (): [name: string, label: string][] => [
  ['banner', _x('Banners', 'pattern category', 'quoin')],
  ['text', _x('Text', 'pattern category', 'quoin')],
  ['columns', _x('Columns', 'pattern category', 'quoin')],
  ['call-to-action', _x('Calls to action', 'pattern category', 'quoin')],
  ['gallery', _x('Galleries', 'pattern category', 'quoin')],
  ['header', _x('Headers', 'pattern category', 'quoin')],
  ['footer', _x('Footers', 'pattern category', 'quoin')],
];

export function createPatternCatalogue(changed: () => void): PatternCatalogue {
  const patterns = new Map<string, BlockPatternSettings>();
  // Null stands for a category that has been taken away.
  const categories = new Map<string, { label: string } | null>();

  function getBlockPattern(name: string): BlockPattern | undefined {
    const settings = patterns.get(name);
    return settings && { ...settings, name };
  }

  return {
    registerBlockPattern(name, settings) {
      checkName(name);
      checkPatternSettings(name, settings);
      if (patterns.has(name))
        throw new Error(`Pattern "${name}": this "name" is already registered. Unregister it first.`);
      patterns.set(name, settings);
      changed();
    },
    unregisterBlockPattern(name) {
      const pattern = getBlockPattern(name);
      if (patterns.delete(name)) changed();
      return pattern;
    },
    getBlockPattern,
    getBlockPatterns: () => [...patterns].map(([name, settings]) => ({ ...settings, name })),
    registerBlockPatternCategory(name, settings) {
      const need = requirements(`Pattern category "${String(name)}"`);
      need(isText(name), 'name', 'a string that is not empty');
      need(isText(settings?.label), 'label', 'a string that is not empty');
      categories.set(name, settings);
      changed();
    },
    unregisterBlockPatternCategory(name) {
      categories.set(name, null);
      changed();
    },
    getBlockPatternCategories() {
      const own = [...categories].map(([name, settings]) => [name, settings?.label] as const);
      const all = new Map<string, string | undefined>([...defaultCategories(), ...own]);
      return [...all].flatMap(([name, label]) => (label === undefined ? [] : { name, label }));
    },
  };
}
