import type { Impact } from '../../finding.js';

const rule = (wcag: string, impact: Impact, fix: string) => ({ wcag: wcag.split(' '), impact, fix });

/** Every rule about what a page says. Their ids are public, and one that `quoin check` has too means the same there. */
export const contentRules = {
  'alt-file-name': rule('1.1.1', 'serious', 'Say what the image shows.'),
  'alt-filler': rule('1.1.1', 'serious', 'Say what this one shows, or give it alt="" if it is decoration.'),
  'alt-ignored': rule('1.1.1', 'minor', 'If it means something, give it alt text and no role.'),
  'text-art': rule('1.1.1', 'minor', 'Give it role="img" and an aria-label.'),
  'media-transcript': rule('1.2.1', 'moderate', 'If it has speech, offer that as text.'),
  'link-vague': rule('2.4.4', 'moderate', 'Use words that make sense alone.'),
  'link-same-text': rule('2.4.4', 'minor', 'Word them so that they can be told apart.'),
  'link-repeated': rule('2.4.4', 'minor', 'Make them one link.'),
  'link-file': rule('2.4.4', 'minor', 'Give the type of file in its text.'),
  'link-unmarked': rule('1.4.1', 'moderate', 'Underline it.'),
  'heading-empty': rule('2.4.6', 'moderate', 'Write it or remove it.'),
  'heading-skipped': rule('1.3.1', 'moderate', 'Go down one level at a time.'),
  'heading-fake': rule('1.3.1', 'moderate', 'If it heads what follows, use <h2> to <h6>.'),
  'list-fake': rule('1.3.1', 'moderate', 'Use <ul> or <ol>, with an <li> for each item.'),
  'title-filler': rule('2.4.2', 'serious', 'Say what it holds.'),
  'table-headers': rule('1.3.1', 'serious', 'Make the cells that name its columns or rows <th>.'),
  'table-scope': rule('1.3.1', 'minor', 'Give each header scope="col" or scope="row".'),
  'table-layout': rule('1.3.1', 'minor', 'If it holds no data, use CSS or give it role="presentation".'),
  'table-nested': rule('1.3.1', 'moderate', 'Split them into simple tables.'),
  'choices-ungrouped': rule(
    '1.3.1 3.3.2',
    'serious',
    'Put them in a <fieldset> whose <legend> asks the question.',
  ),
  'legend-missing': rule('1.3.1', 'moderate', 'Make a <legend> with text its first child.'),
  'placeholder-label': rule('3.3.2', 'serious', 'Give it a <label>.'),
  'label-orphan': rule('1.3.1', 'moderate', 'Put the id of its field in its for attribute.'),
  'label-repeated': rule('2.4.6', 'moderate', 'Word them differently, or put each in a named group.'),
  'hint-unlinked': rule('1.3.1', 'moderate', 'Point to it with aria-describedby.'),
  'error-unmarked': rule(
    '3.3.1',
    'moderate',
    'Set aria-invalid, and point to a message with aria-describedby.',
  ),
  'lang-mismatch': rule('3.1.1 3.1.2', 'serious', 'Set lang to the language of the text.'),
  'text-direction': rule('1.3.2', 'moderate', 'Set dir to suit the text, or to "auto".'),
  'text-tiny': rule('1.4.4', 'minor', 'Make it 12 px or more.'),
  'text-justified': rule('1.4.8', 'minor', 'Align it to one side.'),
  'text-cramped': rule('1.4.8', 'minor', 'Give it a line-height of about 1.5.'),
  'text-capitals': rule('1.4.8', 'minor', 'Keep capitals for a few words.'),
  'text-italic': rule('1.4.8', 'minor', 'Keep italics for a few words.'),
  'text-moving': rule('2.2.2', 'moderate', 'Stop it within 5 s, or offer a way to pause it.'),
  'css-content': rule('1.3.1', 'minor', 'If it means something, put it in the HTML.'),
};

export interface Problem {
  rule: keyof typeof contentRules;
  element: Element;
  /** What is wrong, as a sentence. */
  problem: string;
  /** Whether it fails. Otherwise it is for a person to review. */
  isCertain?: boolean;
}

export type Problems = Iterable<Problem>;
