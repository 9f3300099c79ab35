import { isFileName, isFiller } from '../../../checks/judgement.js';
import { closest } from '../dom.js';
import { attributeOf, LINK, quoted, spokenName, type Reading } from './reading.js';
import type { Problems } from './rules.js';
import { wordsFor } from './words.js';

const ICON_SIZE = 48;
const RECORDING = /\.(?:aac|flac|m4[av]|mov|mp[34]|og[agv]|opus|wav|webm|wm[av])(?:[?#]|$)/i;

function* checkPicture(element: HTMLElement, isShownAsText: (text: string) => boolean): Problems {
  const isDecoration = element.matches(
    '[role=none], [role=presentation], img[alt=""]:not([aria-label], [aria-labelledby])',
  );
  const control = closest(element, 'a[href], button, input, label, summary, [role=button], [role=option]');
  if (isDecoration) {
    const text = attributeOf(element, 'alt') || attributeOf(element, 'title');
    const problem = `It is marked as decoration, so its text ${quoted(text)} may not be read out.`;
    if (text && !control) yield { rule: 'alt-ignored', element, problem };
    return;
  }
  const alt = spokenName(element);
  if (!alt) return;
  if (isFileName(alt, element.getAttribute('src') ?? '')) {
    // In a list of files, a picture's name is what tells it from the others.
    const isCertain =
      isFileName(alt) &&
      !/\p{L} \p{L}/u.test(alt) &&
      !isShownAsText(alt) &&
      !closest(element, 'button, label, [role=button], [role=option], [role=gridcell], a[download]');
    yield {
      rule: 'alt-file-name',
      element,
      problem: `Its alt text, ${quoted(alt)}, is a file name.`,
      isCertain,
    };
  } else if (isFiller(alt, wordsFor(element).filler)) {
    // "Image" is a fair name for an icon or a control, and a caption or the site's name may say the rest.
    const isCertain =
      !control &&
      element.localName === 'img' &&
      element.offsetHeight > ICON_SIZE &&
      !/^logo/i.test(alt) &&
      !closest(element, 'figure:has(figcaption), [aria-describedby]');
    yield {
      rule: 'alt-filler',
      element,
      problem: `Its alt text, ${quoted(alt)}, would fit any image.`,
      isCertain,
    };
  }
}

function isDrawing(text: string): boolean {
  const count = (signs: RegExp) => text.match(signs)?.length ?? 0;
  const strokes = count(/[/\\|_+()`^<>─-▟-]/g);
  return strokes >= 12 && strokes > count(/[\p{L}\p{N}]/gu) && text.trim().includes('\n');
}

/** Alt text, drawings and transcripts. axe finds alt text that is missing, and video with no captions. */
export function* checkMedia({ all, passages }: Reading): Problems {
  for (const element of all('pre:not(:has(code))'))
    if (isDrawing(element.textContent) && !closest(element, '[role=img], figure, [contenteditable]'))
      yield {
        rule: 'text-art',
        element,
        problem: 'It seems to be a drawing made of signs, which are read one by one.',
      };

  const texts = new Set(passages.flatMap(({ runs }) => runs.map(({ text }) => text.trim())));
  for (const element of all('img, input[type=image], [role=img]'))
    yield* checkPicture(element, (text) => texts.has(text));

  if (passages.some(({ text }) => /trans[ck]ri|trascri/i.test(text))) return;
  const rule = 'media-transcript';
  for (const element of all('audio[controls]'))
    yield { rule, element, problem: 'The page names no transcript of this recording.' };
  for (const element of all(LINK))
    if (RECORDING.test(attributeOf(element, 'href')))
      yield { rule, element, problem: 'It leads to a recording, and the page names no transcript.' };
}
