import { lookups } from '../src/i18n/translate.js';

const plain = 'aceinosuyACEINOSUY';
const accented = 'áçéíñóšúýÁÇÉÍÑÓŠÚÝ';
const placeholder = /(%(?:\d+\$|\(\w+\))?(?:\.\d+)?[sdf%])/;

function disguise(text) {
  const parts = text.split(placeholder);
  return `⟦${parts.map((part, index) => (index % 2 ? part : part.replace(/\w/g, (letter) => accented[plain.indexOf(letter)] ?? letter))).join('')}⟧`;
}

/** Turns every string of the kit into ⟦Šóméthíñg líké thíš⟧, so that one which escaped `__` stands out. */
export function setPseudoLocale(isOn) {
  if (isOn) lookups.set('quoin', { find: (_context, text) => disguise(text) });
  else if (lookups.get('quoin')?.find(undefined, 'a') === disguise('a')) lookups.delete('quoin');
}
