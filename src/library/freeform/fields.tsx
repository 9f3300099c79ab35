'use client';
import { createElement, memo, type ReactNode } from 'react';
import { toEditableStyle } from '../../editor/canvas/block-look.js';
import { RichText } from '../../editor/index.js';
import { tableParents } from '../../html/elements.js';
import { safeAttributes } from '../../html/safe-attributes.js';
import { __, sprintf } from '../../i18n/index.js';
import { safeProps } from '../safe-props.js';
import { fieldName, type ClassicText } from './classic-text.js';
import { splits } from './part-edits.js';
import { isTableFrame, type ElementPart, type Part } from './parts.js';

interface FieldProps {
  text: ClassicText;
  index: number;
  html: string;
  isLine: boolean;
  isPreformatted: boolean;
  /** Whether it is loose text with only a line break, and no empty line, between it and the text before. */
  isRunOn: boolean;
  /** Backspace or Delete in a block that has nothing in it. */
  onRemove?: (forward: boolean) => void;
}

const Field = /* @__PURE__ */ memo(function Field({
  text,
  index,
  html,
  isLine,
  isPreformatted,
  isRunOn,
  onRemove,
}: FieldProps) {
  return (
    <RichText
      identifier={fieldName(index)}
      tagName="span"
      className="quoin-classic__text"
      data-run-on={isRunOn ? '' : undefined}
      // translators: %d is the place of a paragraph, item or cell in a block of classic content.
      label={sprintf(__('Classic content, part %d', 'quoin'), index + 1)}
      placeholder={onRemove && __('Start writing…', 'quoin')}
      preserveWhiteSpace={isPreformatted}
      value={html}
      onChange={(next) => text.change(index, next)}
      onEnter={isLine ? (before, after) => text.split(index, before, after) : undefined}
      onMerge={(forward) => text.join(forward ? index + 1 : index) || onRemove?.(forward)}
    />
  );
});

/** The element that stands for one of the post's. A server's HTML must be read back as it was written, however odd. */
function tagFor({ name, parts }: ElementPart, parentTag: string): string {
  const parents = name === 'li' ? ['ul', 'ol'] : /^d[dt]$/.test(name) ? ['dl'] : tableParents.get(name);
  if (parents) return parents.includes(parentTag) ? name : 'div';
  if (/^(?:p|h[1-6])$/.test(name)) return parts.some(({ kind }) => kind === 'element') ? 'div' : name;
  return /^(?:[uod]l|blockquote|figure|figcaption|pre|table|hr)$/.test(name) ? name : 'div';
}

function propsFor(tag: string, { attributes }: ElementPart) {
  const safe = safeAttributes(tag, attributes);
  const style = toEditableStyle(safe.style);
  const { dir, lang, start, scope, colspan: colSpan, rowspan: rowSpan } = safe;
  return { ...safeProps({ className: safe.class, style }), dir, lang, start, scope, colSpan, rowSpan };
}

interface FieldsProps extends Pick<FieldProps, 'text' | 'onRemove'> {
  parts: readonly Part[];
}

/** Classic content as it reads, with a field for each run of text. */
export function Fields({ text, parts, onRemove }: FieldsProps) {
  let count = 0;
  function draw(list: readonly Part[], parent: ElementPart | undefined, parentTag: string): ReactNode[] {
    let gap = '\n\n';
    return list.map((part, key) => {
      const gapBefore = gap;
      gap = part.kind === 'kept' ? gap + part.html : part.kind === 'text' ? '' : '\n\n';
      if (part.kind === 'kept') return null;
      if (part.kind === 'element') return drawElement(part, key, parentTag);
      const kind = {
        isLine: splits(parent),
        isPreformatted: parent?.name === 'pre',
        isRunOn: !/\n\s*\n/.test(gapBefore),
      };
      return <Field key={key} {...kind} text={text} index={count++} html={part.html} onRemove={onRemove} />;
    });
  }
  function drawElement(part: ElementPart, key: number, parentTag: string): ReactNode {
    const tag = tagFor(part, parentTag);
    if (part.name === 'colgroup' || part.name === 'col') return null;
    if (isTableFrame(parentTag) && !tableParents.get(tag)?.includes(parentTag)) {
      // What a browser would supply, such as a `tbody` round rows.
      const missing = parentTag === 'table' ? 'tbody' : parentTag === 'tr' ? 'td' : 'tr';
      return createElement(missing, { key }, drawElement(part, key, missing));
    }
    return createElement(
      tag,
      { ...propsFor(tag, part), key },
      tag === 'hr' ? undefined : draw(part.parts, part, tag),
    );
  }
  return (
    <div className="quoin-static-block__html quoin-classic__content">{draw(parts, undefined, 'div')}</div>
  );
}
