import type { BlockRenderProps } from '../../blocks/types.js';
import type { ShortcodeAttributes } from './save.js';

/** The shortcode is the host's to run. Loose text would escape the layout, so it goes in paragraphs, as in WordPress. */
export function render({ content }: BlockRenderProps<ShortcodeAttributes>): string {
  if (/<(?:p|div|h[1-6]|[uod]l|table|figure|blockquote|pre)\b/i.test(content)) return content;
  const paragraphs = content.split(/\n\s*\n/).map((text) => text.trim());
  return paragraphs.map((text) => text && `<p>${text}</p>`).join('');
}
