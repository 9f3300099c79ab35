import type { BlockPatternSettings } from '../../blocks/catalogue/pattern-types.js';
import { hyphenate } from '../../blocks/html/write-element.js';
import { defaultRegistry, type BlockRegistry } from '../../blocks/index.js';
import { __ } from '../../i18n/index.js';
import {
  button,
  column,
  columns,
  group,
  heading,
  join,
  list,
  panel,
  paragraph,
  type Look,
} from './markup.js';

const type = (typography: Record<string, string>): Look => ({
  style: { typography },
  css: Object.entries(typography)
    .map(([name, value]) => `${hyphenate(name)}:${value}`)
    .join(';'),
});

const eyebrow = () =>
  type({ fontSize: '0.8rem', fontWeight: '600', letterSpacing: '0.12em', textTransform: 'uppercase' });
const minor = () => type({ fontSize: '1.2rem' });

/** A rule above, in the colour of the text. */
const ruled = (width: string): Look => ({
  style: {
    border: { top: { style: 'solid', width } },
    spacing: { padding: { top: '1rem' }, blockGap: '0.5rem' },
  },
  css: `border-top-style:solid;border-top-width:${width};padding-top:1rem`,
});

type Text = Pick<BlockPatternSettings, 'title' | 'description' | 'keywords' | 'content'>;

/** A post's title is its first-level heading, so these start at the second. */
const patterns: Record<string, [categories: string[], blockTypes: string[], getText: () => Text]> = {
  opening: [
    ['banner'],
    [],
    () => ({
      title: __('Opening banner', 'quoin'),
      description: __('A large heading, an introduction and a button, on deep green.', 'quoin'),
      keywords: [__('hero', 'quoin'), __('introduction', 'quoin')],
      content: panel(
        { text: '#fbf6ec', background: '#17403a' },
        '3.5rem',
        paragraph(__('New this season', 'quoin'), eyebrow()),
        heading(
          2,
          __('Good things are made slowly', 'quoin'),
          type({ fontSize: '2.6rem', lineHeight: '1.1' }),
        ),
        paragraph(__('Say in a sentence what this is, and why it matters.', 'quoin')),
        button(__('Read the story', 'quoin')),
      ),
    }),
  ],
  'key-points': [
    ['text'],
    [],
    () => ({
      title: __('Key points', 'quoin'),
      description: __('A heading and three short points on warm paper, to sum up a long post.', 'quoin'),
      keywords: [__('summary', 'quoin'), __('note', 'quoin')],
      content: panel(
        { text: '#2b2520', background: '#f6eedf' },
        '2rem',
        heading(2, __('In brief', 'quoin'), type({ fontSize: '1.5rem' })),
        list(
          __('Start with what a hurried reader must know.', 'quoin'),
          __('Add the one fact that will surprise them.', 'quoin'),
          __('End with what they can do about it.', 'quoin'),
        ),
      ),
    }),
  ],
  steps: [
    ['columns'],
    ['core/columns'],
    () => ({
      title: __('Three steps', 'quoin'),
      description: __('A heading over three ruled columns, each with a step and a line about it.', 'quoin'),
      keywords: [__('process', 'quoin'), __('features', 'quoin')],
      content: join(
        heading(2, __('How it works', 'quoin')),
        columns(
          ...[
            [__('1. Plan', 'quoin'), __('Decide who it is for and what it must do.', 'quoin')],
            [__('2. Make', 'quoin'), __('Build a small version, and try it early.', 'quoin')],
            [__('3. Share', 'quoin'), __('Put it in people’s hands, and listen.', 'quoin')],
          ].map(([title = '', text = '']) =>
            column(ruled('2px'), heading(3, title, minor()), paragraph(text)),
          ),
        ),
      ),
    }),
  ],
  figures: [
    ['columns'],
    ['core/columns'],
    () => ({
      title: __('In numbers', 'quoin'),
      description: __('Three large figures side by side on pale blue, each with what it counts.', 'quoin'),
      keywords: [__('statistics', 'quoin'), __('facts', 'quoin')],
      content: panel(
        { text: '#16324f', background: '#e6eef6' },
        '2.5rem',
        heading(2, __('The year in numbers', 'quoin'), type({ fontSize: '1.5rem' })),
        columns(
          ...[
            ['12', __('issues printed', 'quoin')],
            ['48', __('workshops held', 'quoin')],
            ['360', __('books bound', 'quoin')],
          ].map(([figure = '', text = '']) =>
            column(
              ruled('1px'),
              paragraph(figure, type({ fontSize: '3rem', fontWeight: '600', lineHeight: '1' })),
              paragraph(text),
            ),
          ),
        ),
      ),
    }),
  ],
  questions: [
    ['text'],
    [],
    () => ({
      title: __('Questions and answers', 'quoin'),
      description: __('A heading over three questions with their answers, parted by thin rules.', 'quoin'),
      keywords: [__('FAQ', 'quoin'), __('help', 'quoin')],
      content: join(
        heading(2, __('Common questions', 'quoin')),
        ...[
          [__('Who is it for?', 'quoin'), __('Anyone who is curious. No experience is needed.', 'quoin')],
          [__('How long does it take?', 'quoin'), __('About two hours, with a break halfway.', 'quoin')],
          [__('What should I bring?', 'quoin'), __('Only yourself. Everything else is provided.', 'quoin')],
        ].map(([question = '', answer = '']) =>
          group(ruled('1px'), heading(3, question, minor()), paragraph(answer)),
        ),
      ),
    }),
  ],
  invitation: [
    ['call-to-action'],
    ['core/buttons'],
    () => ({
      title: __('Invitation', 'quoin'),
      description: __('A heading, a line and a button on terracotta, to close a post.', 'quoin'),
      keywords: [__('subscribe', 'quoin'), __('newsletter', 'quoin')],
      content: panel(
        { text: '#fff8f2', background: '#9a3f24' },
        '2.5rem',
        heading(2, __('Get the next one by email', 'quoin'), type({ fontSize: '1.9rem' })),
        paragraph(__('One letter a month, with new work and how it was made.', 'quoin')),
        button(__('Subscribe to the letter', 'quoin')),
      ),
    }),
  ],
};

/** Adds the library's patterns to a registry, or to the default one. A name that is taken is left alone. */
export function registerCorePatterns(registry: BlockRegistry = defaultRegistry): void {
  for (const [slug, [categories, blockTypes, getText]] of Object.entries(patterns)) {
    if (registry.getBlockPattern(`quoin/${slug}`)) continue;
    // The text is read late, once translations have loaded.
    registry.registerBlockPattern(`quoin/${slug}`, {
      categories,
      blockTypes,
      viewportWidth: 720,
      get title() {
        return getText().title;
      },
      get description() {
        return getText().description;
      },
      get keywords() {
        return getText().keywords;
      },
      get content() {
        return getText().content;
      },
    });
  }
}
