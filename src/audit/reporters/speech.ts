// What a screen reader said to each key, for the terminal and for HTML.
import { keyOf, speechOf } from '../listen/transcript.js';
import type { PageReport } from '../report.js';
import { markupText as text, terminalText } from './escape.js';

/** Labels and their texts. Where speech has changed, the change stands for the whole. */
export function speechFacts({ speech }: PageReport): [label: string, text: string][] {
  if (speech?.changes) return [['Speech', ['- was said, + is said', ...speech.changes].join('\n')]];
  if (!speech?.steps.length) return [];
  const lines = speech.steps.map((step) => terminalText(`${keyOf(step).padEnd(11)} ${speechOf(step)}`));
  return [['Speech', lines.join('\n')]];
}

const changeTags: Record<string, string> = { '-': 'del', '+': 'ins' };

function changeLine(line: string): string {
  const tag = changeTags[line.charAt(0)];
  return tag ? `<${tag}>${text(line)}</${tag}>` : text(line);
}

export function speechSection({ speech }: PageReport): string {
  if (!speech?.steps.length && !speech?.changes) return '';
  const rows = speech.steps.map(({ key, from, said }) => {
    const start = from === undefined ? '' : ` <span class="quiet">from <bdi>${text(from)}</bdi></span>`;
    const words = said.map((utterance) => `<bdi>${text(utterance)}</bdi>`).join('<br>');
    return `<tr><td><kbd>${text(key)}</kbd>${start}</td><td>${words || '<span class="quiet">Silence</span>'}</td></tr>`;
  });
  return [
    speech.changes
      ? `<h4>Changes in speech</h4><pre class="changes">${speech.changes.map(changeLine).join('\n')}</pre>`
      : '',
    `<details class="order"${rows.length <= 30 ? ' open' : ''}><summary>What ${text(speech.reader)} said</summary>`,
    `<table class="speech"><thead><tr><th scope="col">Key</th><th scope="col">Speech</th></tr></thead><tbody>`,
    ...rows,
    '</tbody></table></details>',
  ].join('\n');
}
