import { closest, styleOf } from '../dom.js';
import { fontSizeOf, generatedText, isProse, quoted, type Passage, type Reading } from './reading.js';
import type { Problem, Problems } from './rules.js';

const SMALLEST_SIZE = 9;
/** About two lines. A style that suits a few words is tiring beyond that. */
const LONG_TEXT = 160;

function* findHardStyles({ element, runs, text }: Passage): Iterable<[Problem['rule'], string]> {
  const tiny = runs.find((run) => /\p{L}{3}/u.test(run.text) && fontSizeOf(run.element) < SMALLEST_SIZE);
  // Text of next to no size is hidden on purpose.
  if (tiny && fontSizeOf(tiny.element) > 2 && element.offsetWidth > 2)
    yield ['text-tiny', `Its text is only ${Math.round(fontSizeOf(tiny.element))} px high.`];
  if (text.length < LONG_TEXT || !isProse(element)) return;
  const { textAlign, lineHeight } = styleOf(element);
  const styles = runs.map((run) => styleOf(run.element));
  // Chinese and Japanese are justified by custom, and it leaves no gaps in them.
  if (textAlign === 'justify' && text.split(' ').length > 20)
    yield ['text-justified', 'Justified text has uneven gaps, which slow some readers.'];
  if (
    parseFloat(lineHeight) < fontSizeOf(element) * 1.05 &&
    element.offsetHeight > parseFloat(lineHeight) * 1.5
  )
    yield ['text-cramped', 'Its lines have no space between them.'];
  const isCapitals =
    styles.every(({ textTransform }) => textTransform === 'uppercase') || !/[\p{Ll}\p{Lo}]/u.test(text);
  if (isCapitals && (text.match(/ \p{L}{2,}(?= )/gu)?.length ?? 0) > 15)
    yield ['text-capitals', 'A long passage in capitals is hard to read.'];
  if (text.length > LONG_TEXT * 2 && styles.every(({ fontStyle }) => fontStyle === 'italic'))
    yield ['text-italic', 'A long passage in italics is hard to read.'];
}

function* checkMotion({ all }: Reading): Problems {
  for (const element of all('*')) {
    const { animationIterationCount, animationName, animationPlayState } = styleOf(element);
    if (
      animationName === 'none' ||
      !animationIterationCount.includes('infinite') ||
      animationPlayState === 'paused'
    )
      continue;
    if (
      /\p{L}{3}/u.test(element.textContent) &&
      !closest(element, '[aria-busy=true], [role=progressbar], [role=status], marquee')
    )
      yield {
        rule: 'text-moving',
        element,
        problem: 'Its text is animated without end, even when reduced motion is asked for.',
      };
  }
}

function* checkGenerated({ all }: Reading): Problems {
  const seen = new Set<string>();
  for (const element of all('*')) {
    for (const pseudo of ['::before', '::after'] as const) {
      const text = generatedText(element, pseudo);
      // An icon font draws a word as a picture, and `attr()` repeats what the HTML has.
      if (!/\p{L}{3}/u.test(text) || /icon|symbol|awesome/i.test(styleOf(element, pseudo).fontFamily))
        continue;
      if (seen.has(text)) continue;
      seen.add(text);
      if (
        ![...element.attributes].some(
          ({ name, value }) => name !== 'class' && value.length > 2 && text.includes(value),
        )
      )
        yield {
          rule: 'css-content',
          element,
          problem: `The text ${quoted(text)} comes from CSS, and is lost with a reader's own styles.`,
        };
    }
  }
}

/** How text is set. None of it fails. axe finds `<blink>` and `<marquee>`. */
export function* checkTypography(reading: Reading): Problems {
  // A style sheet sets every paragraph alike, so the first stands for them all.
  const seen = new Set<string>();
  for (const passage of reading.passages)
    for (const [rule, problem] of findHardStyles(passage))
      if (!seen.has(rule) && seen.add(rule)) yield { rule, element: passage.element, problem };
  yield* checkMotion(reading);
  yield* checkGenerated(reading);
}
