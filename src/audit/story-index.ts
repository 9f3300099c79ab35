export interface StoryEntry {
  id: string;
  title: string;
  /** The story's source file, relative to where Storybook was built. */
  importPath?: string;
  /** Whether it is tagged `!test`. */
  isUntested: boolean;
}

interface Entry {
  tags?: string[];
  id?: string;
  type?: string;
  title?: string;
  name?: string;
  importPath?: string;
  parameters?: { docsOnly?: boolean };
}

/** `index.json` since Storybook 7, and `stories.json` before it. */
export const INDEX_FILES = ['index.json', 'stories.json'];

/** The stories in a Storybook's index, without its docs pages. Gives nothing for any other text. */
export function readStoryIndex(text: string): StoryEntry[] | undefined {
  try {
    const index = JSON.parse(text.replace(/^\ufeff/, '')) as {
      v?: unknown;
      entries?: Record<string, Entry>;
      stories?: Record<string, Entry>;
    };
    const entries = index.entries ?? index.stories;
    if (typeof index.v !== 'number' || typeof entries !== 'object') return undefined;
    return Object.entries(entries)
      .filter(([, { type = 'story', parameters }]) => type === 'story' && !parameters?.docsOnly)
      .map(([key, { id = key, title, name, importPath, tags }]) => ({
        id,
        title: [title, name].filter(Boolean).join(' / ') || id,
        importPath: importPath?.replace(/^\.\//, ''),
        // Since version 5 of the index, every story has this tag unless it is taken away.
        isUntested: Number(index.v) >= 5 && tags?.includes('test') === false,
      }));
  } catch {
    return undefined;
  }
}

/** The query that shows one story alone. `globals` and `args` are written as in Storybook's own addresses. */
export function storyQuery(id: string, { globals, args }: { globals?: string; args?: string }): string {
  const parts = Object.entries({ id, viewMode: 'story', globals, args }).filter(([, value]) => value);
  return `?${parts.map(([name, value = '']) => `${name}=${encodeURIComponent(value).replace(/%3[AB]/g, decodeURIComponent)}`).join('&')}`;
}

/** A global. Storybook's a11y addon would run axe a second time. */
export const WITHOUT_ADDON_AXE = 'a11y.manual:!true';
