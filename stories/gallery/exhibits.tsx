import type { ComponentType, ReactElement } from 'react';

type Args = Record<string, unknown>;

interface Story {
  args?: Args;
  render?: ComponentType<Args>;
}

interface Meta extends Story {
  title: string;
  component: ComponentType<Args>;
  parameters: {
    /** Which story stands for the file in place of `Default`, and whether it needs two columns. With `false`, the gallery only links to it. */
    gallery?: false | { story?: string; isWide?: boolean };
  };
}

export interface Exhibit {
  kind: string;
  name: string;
  /** Its docs page. */
  path: string;
  example?: ReactElement;
  isWide: boolean;
}

// The query keeps the files from the plugin that reads their props, which would hold up the first page for seconds.
const files = import.meta.glob<Record<string, Story> & { default: Meta }>(
  '../{a11y,components,rich-text}/*.stories.tsx',
  { eager: true, query: '?gallery' },
);

/** One for each of the kit's story files, so a new component needs no mention here. */
export const exhibits: Exhibit[] = Object.values(files)
  .map(({ default: meta, ...stories }) => {
    const [, kind = '', name = ''] = meta.title.split('/');
    const { gallery = {} } = meta.parameters;
    const { story: chosen = 'Default', isWide = false } = gallery || {};
    const story = stories[chosen] ?? Object.values(stories)[0];
    const Example = story?.render ?? meta.render ?? meta.component;
    return {
      kind,
      name,
      path: `/docs/${meta.title.toLowerCase().replace(/\W+/g, '-')}--docs`,
      example: gallery ? <Example {...meta.args} {...story?.args} /> : undefined,
      isWide,
    };
  })
  .sort((a, b) => a.name.localeCompare(b.name, 'en'));
