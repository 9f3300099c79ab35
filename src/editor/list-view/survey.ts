import type { Block, BlockRegistry } from '../../blocks/index.js';
import { flattenBlocks, getShownText } from '../find/block-texts.js';

export interface Heading {
  clientId: string;
  level: number;
  text: string;
  /** The first level that is missing between it and the heading before. */
  skipped?: number;
}

export interface Survey {
  words: number;
  /** As a reader counts them, with spaces: an emoji or an accented letter is one. */
  characters: number;
  headings: Heading[];
}

type Counts = Pick<Survey, 'words' | 'characters'>;

const counted = new WeakMap<object, Counts & { text: string }>();

let segmenters: Record<'word' | 'grapheme', Intl.Segmenter> | undefined;

function count(text: string): Counts {
  segmenters ??= {
    word: new Intl.Segmenter(undefined, { granularity: 'word' }),
    grapheme: new Intl.Segmenter(undefined, { granularity: 'grapheme' }),
  };
  let words = 0;
  for (const { isWordLike } of segmenters.word.segment(text)) if (isWordLike) words++;
  // Segmenting is slow, and none of these joins its neighbour.
  const isSimple = /^[ -\u02ff\u2010-\u2027]*$/.test(text);
  return { words, characters: isSimple ? text.length : [...segmenters.grapheme.segment(text)].length };
}

/** Counts a post and lists its headings. It yields after each block, so that a long post can be done in slices. */
export function* surveyPost(registry: BlockRegistry, blocks: readonly Block[]): Generator<void, Survey> {
  const survey: Survey = { words: 0, characters: 0, headings: [] };
  for (const block of flattenBlocks(blocks)) {
    const { clientId, name, attributes } = block;
    const text = getShownText(registry, block);
    const kept = counted.get(attributes);
    const counts = kept?.text === text ? kept : { text, ...count(text) };
    counted.set(attributes, counts);
    survey.words += counts.words;
    survey.characters += counts.characters;
    if (name === 'core/heading') {
      const level = Number(attributes.level) || 2;
      // The post's title, which is not among its blocks, is the first level.
      const next = (survey.headings.at(-1)?.level ?? 1) + 1;
      survey.headings.push({ clientId, level, text, skipped: level > next ? next : undefined });
    }
    yield;
  }
  return survey;
}
