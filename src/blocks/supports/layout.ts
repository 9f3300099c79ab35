import { isRecord, own, valueAt } from '../json-value.js';
import type { BlockAttributes } from '../types.js';
import { joinClasses } from './feature-props.js';
import { hasSupport, isSkipped, readSupports } from './read-supports.js';
import { scopeRules, toRuleValue, type Rule } from './scoped-styles.js';
import type { BlockSupports, ScopedStyles } from './types.js';
import { getBlockClassName } from './wrapper-props.js';

interface LayoutOptions {
  /** Whether the theme lets blocks set their gap: `spacing.blockGap` is not `null`. Default: true. */
  hasBlockGap?: boolean;
  /** The theme's `useRootPaddingAwareAlignments`. Default: false. */
  useRootPadding?: boolean;
}

type Values = Record<string, unknown>;

interface Gap {
  row?: string;
  column?: string;
}

const THEME_GAP = 'var(--wp--style--block-gap, 0.5em)';
const ACROSS = { left: 'flex-start', center: 'center', right: 'flex-end', stretch: 'stretch' };
const DOWN = { top: 'flex-start', center: 'center', bottom: 'flex-end', stretch: 'stretch' };
const SPREAD = { 'space-between': 'space-between' };

const choose = (choices: Record<string, string>, key: unknown) =>
  typeof key === 'string' ? own(choices, key) : undefined;

function toCount(value: unknown): number | undefined {
  const count = typeof value === 'string' ? Number(value) : value;
  return typeof count === 'number' && Number.isInteger(count) && count > 0 && count <= 1000
    ? count
    : undefined;
}

/** A length for use in `calc()`, where a bare zero is not one. */
const withUnit = (length: string) => (length === '0' ? '0px' : length);

function readGap(value: unknown): Gap {
  if (!isRecord(value)) return { row: toRuleValue(value), column: toRuleValue(value) };
  return { row: toRuleValue(own(value, 'top')), column: toRuleValue(own(value, 'left')) };
}

function writeGap({ row, column }: Gap, fallback: string): string | undefined {
  return row === column ? row : `${row ?? fallback} ${column ?? fallback}`;
}

function flowRules({ row }: Gap): Rule[] {
  // The gap is a margin here, and a negative one would pull blocks over each other.
  if (!toRuleValue(row, 'margin')) return [];
  return [
    ['& > *', { 'margin-block-start': '0', 'margin-block-end': '0' }],
    ['& > * + *', { 'margin-block-start': row, 'margin-block-end': '0' }],
  ];
}

function constrainedRules(layout: Values, padding: unknown): Rule[] {
  const [content, wide] = [toRuleValue(layout.contentSize), toRuleValue(layout.wideSize)];
  const isSized = Boolean(content ?? wide);
  const margin = (side: string) =>
    layout.justifyContent === side ? '0 !important' : isSized && 'auto !important';
  const outdent = (side: string) => {
    const length = toRuleValue(valueAt(padding, side));
    return length && `calc(${withUnit(length)} * -1)`;
  };
  return [
    [
      '& > :where(:not(.alignleft):not(.alignright):not(.alignfull))',
      { 'max-width': content ?? wide, 'margin-left': margin('left'), 'margin-right': margin('right') },
    ],
    ['& > .alignwide', { 'max-width': wide ?? content }],
    ['& .alignfull', { 'max-width': isSized && 'none' }],
    ['& > .alignfull', { 'margin-right': outdent('right'), 'margin-left': outdent('left') }],
  ];
}

function flexRules(layout: Values, gap: string | undefined): Rule[] {
  const { justifyContent, verticalAlignment } = layout;
  const axes =
    layout.orientation === 'vertical'
      ? {
          'flex-direction': 'column',
          'align-items': choose(ACROSS, justifyContent) ?? 'flex-start',
          'justify-content': choose({ ...DOWN, ...SPREAD }, verticalAlignment),
        }
      : {
          'justify-content': choose({ ...ACROSS, ...SPREAD }, justifyContent),
          'align-items': choose(DOWN, verticalAlignment),
        };
  return [['&', { 'flex-wrap': layout.flexWrap === 'nowrap' && 'nowrap', gap, ...axes }]];
}

function gridRules(layout: Values, gap: string | undefined, columnGap: string): Rule[] {
  const [columns, rows] = [toCount(layout.columnCount), toCount(layout.rowCount)];
  const minimum = toRuleValue(layout.minimumColumnWidth);
  let width = `min(${withUnit(minimum ?? '12rem')}, 100%)`;
  // With both, the count is the most columns that there may be.
  if (columns) width = `max(${width}, (100% - (${withUnit(columnGap)} * ${columns - 1})) / ${columns})`;
  const isFixed = columns && !minimum;
  return [
    [
      '&',
      {
        'grid-template-columns': isFixed
          ? `repeat(${columns}, minmax(0, 1fr))`
          : `repeat(auto-fill, minmax(${width}, 1fr))`,
        'grid-template-rows': Boolean(columns && rows) && `repeat(${rows}, minmax(1rem, auto))`,
        'container-type': !isFixed && 'inline-size',
        gap,
      },
    ],
  ];
}

function getKind(layout: Values): string {
  if (layout.type === 'flex' || layout.type === 'grid' || layout.type === 'constrained') return layout.type;
  // Before there was a constrained type, a flow layout with these stood for it.
  return layout.inherit || layout.contentSize || layout.wideSize ? 'constrained' : 'flow';
}

/** The classes and rules for the element that holds a block's inner blocks, if the block supports `layout`. */
export function getLayout(
  { name, supports }: { name: string; supports: BlockSupports },
  attributes: BlockAttributes,
  { hasBlockGap = true, useRootPadding = false }: LayoutOptions = {},
): ScopedStyles | undefined {
  if (!hasSupport(supports, 'layout')) return undefined;
  const stable = readSupports(supports);
  const layout =
    [attributes.layout, valueAt(stable, 'layout', 'default')]
      .filter(isRecord)
      .find((values) => Object.keys(values).length > 0) ?? {};
  const kind = getKind(layout);
  const spacing = valueAt(attributes, 'style', 'spacing');
  const gap =
    hasBlockGap && !isSkipped(supports, 'spacing', 'blockGap') ? readGap(valueAt(spacing, 'blockGap')) : {};
  const fallback = toRuleValue(valueAt(stable, 'spacing', 'blockGap', 'default')) ?? THEME_GAP;

  const rules: Rule[] = [];
  if (kind === 'constrained') rules.push(...constrainedRules(layout, valueAt(spacing, 'padding')));
  if (kind === 'flex') rules.push(...flexRules(layout, writeGap(gap, fallback)));
  else if (kind === 'grid') rules.push(...gridRules(layout, writeGap(gap, fallback), gap.column ?? fallback));
  else rules.push(...flowRules(gap));

  const scoped = scopeRules(`wp-container-${name.replace('/', '-')}-is-layout`, rules);
  const justification = choose({ ...ACROSS, ...SPREAD }, layout.justifyContent) && layout.justifyContent;
  const className = joinClasses([
    useRootPadding && kind === 'constrained' && 'has-global-padding',
    choose({ horizontal: 'is-horizontal', vertical: 'is-vertical' }, layout.orientation),
    typeof justification === 'string' && `is-content-justification-${justification}`,
    layout.flexWrap === 'nowrap' && 'is-nowrap',
    `is-layout-${kind}`,
    scoped?.className,
    `${getBlockClassName(name)}-is-layout-${kind}`,
  ]);
  return { className: className ?? '', css: scoped?.css ?? '' };
}

function gridLine(start: unknown, span: unknown): string {
  return [toCount(start), toCount(span) && `span ${toCount(span)}`].filter(Boolean).join(' / ');
}

/** The class and rules that size and place a block within its parent's flex or grid layout. */
export function getChildLayout(attributes: BlockAttributes): ScopedStyles | undefined {
  const at = (key: string) => valueAt(attributes, 'style', 'layout', key);
  const isRigid = at('selfStretch') === 'fixedNoShrink';
  const size = (isRigid || at('selfStretch') === 'fixed') && toRuleValue(at('flexSize'));
  const declarations = {
    'flex-basis': size,
    'flex-shrink': size && isRigid && '0',
    'box-sizing': size && 'border-box',
    'flex-grow': at('selfStretch') === 'fill' && '1',
    'grid-column': gridLine(at('columnStart'), at('columnSpan')),
    'grid-row': gridLine(at('rowStart'), at('rowSpan')),
  };
  return scopeRules('wp-container-content', [['&', declarations]]);
}
