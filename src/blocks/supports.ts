import type { AttributeSchemas, BlockAttributes, BlockSupports } from './types.js';

const ALIGNMENTS = ['left', 'center', 'right', 'wide', 'full'];

/** Adds the attributes that `supports` stand for, unless they are declared. */
export function withSupportedAttributes(
  schemas: AttributeSchemas,
  supports: BlockSupports,
): AttributeSchemas {
  const all = { ...schemas };
  if (supports.align) all.align ??= { type: 'string', enum: [...ALIGNMENTS, ''] };
  if (supports.anchor) all.anchor ??= { type: 'string' };
  if (supports.customClassName !== false) all.className ??= { type: 'string' };
  return all;
}

/** `core/image` gives `wp-block-image`, and `acme/note` gives `wp-block-acme-note`. */
export function getBlockClassName(name: string): string {
  return `wp-block-${name.replace(/^core\//, '').replace('/', '-')}`;
}

const asText = (value: unknown) => (typeof value === 'string' && value ? value : undefined);

/** What `supports` put on a block's wrapper, with the block's own classes in their usual place among them. */
export function getSupportedProps(
  { name, supports }: { name: string; supports: BlockSupports },
  attributes: BlockAttributes,
  ownClassName?: string,
): { className?: string; id?: string } {
  const alignments = supports.align === true ? ALIGNMENTS : supports.align || [];
  const align = alignments.find((value) => value === attributes.align);
  const classes = [
    supports.className !== false && getBlockClassName(name),
    align && `align${align}`,
    ownClassName,
    supports.customClassName !== false && asText(attributes.className),
  ].flatMap((list) => (list ? (list.match(/\S+/g) ?? []) : []));
  const id = supports.anchor ? asText(attributes.anchor) : undefined;
  return { className: [...new Set(classes)].join(' ') || undefined, ...(id && { id }) };
}
