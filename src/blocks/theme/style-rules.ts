import { getAt, isRecord, own } from '../json-value.js';
import { toKebabCase } from '../kebab-case.js';
import { getBlockClassName, styleToDeclarations } from '../supports/index.js';
import { addCustomCss } from './custom-css.js';
import { recordAt, type Json } from './path.js';
import {
  ELEMENTS,
  getBlockSelectors,
  mapList,
  selectorFor,
  STATES,
  withClass,
  type BlockSelectors,
} from './selectors.js';
import { ROOT, type Declaration } from './sheet.js';
import { readStyle } from './style-values.js';
import type { Writing } from './writing.js';

// Rules are wrapped in :where(), so that each weighs what the scope does and their order decides: the root, elements,
// gaps, blocks. A post's own layout and link colours come later still.

const DEFAULT_GAP = '24px';

/** One style of a theme.json, and what it applies to. */
interface Target {
  field: string;
  style: Json;
  selectors: BlockSelectors;
  blockName?: string;
  /** The class of the block style, if this is one. */
  variation?: string;
}

function declarationsOf(values: Json): Declaration[] {
  const align = getAt(values, 'typography.textAlign');
  return [
    ...styleToDeclarations(values),
    ...(typeof align === 'string' ? [['text-align', align] as const] : []),
  ];
}

/** Shares the values out among the block's selectors, since a border, say, may belong on an inner element. */
function bySelector(values: Json, selectors: BlockSelectors): Map<string, Declaration[]> {
  const rules = new Map<string, Declaration[]>();
  const add = (selector: string, part: Json) =>
    rules.set(selector, [...(rules.get(selector) ?? []), ...declarationsOf(part)]);
  for (const [feature, value] of Object.entries(values)) {
    if (!isRecord(value) || !isRecord(selectors.features[feature]))
      add(selectorFor(selectors, feature), { [feature]: value });
    else
      for (const [part, item] of Object.entries(value))
        add(selectorFor(selectors, feature, part), { [feature]: { [part]: item } });
  }
  return rules;
}

/** Adds a style and its states, and gives its values. */
function addStyle(writing: Writing, { field, style, selectors, blockName, variation }: Target): Json {
  const addState = (at: string, stateStyle: Json, state: string) => {
    const narrow = (list: string) =>
      mapList(variation ? withClass(list, variation) : list, (selector) => selector + state);
    const values = readStyle(writing, at, stateStyle, blockName);
    // A block style keeps its weight, to win over the look that the block's own stylesheet gives that class.
    for (const [selector, declarations] of bySelector(values, selectors))
      writing.sheet.add(at, variation ? narrow(selector) : `:where(${narrow(selector)})`, declarations);
    if (typeof stateStyle.css === 'string')
      addCustomCss(writing.sheet, `${at}.css`, stateStyle.css, narrow(selectors.root));
    return values;
  };
  const values = addState(field, style, '');
  for (const state of STATES) if (style[state]) addState(`${field}.${state}`, recordAt(style, state), state);
  for (const key of Object.keys(style))
    if (key.startsWith(':') && !STATES.includes(key))
      writing.sheet.skip(`${field}.${key}`, 'this state is not known');
  return values;
}

function addElements(writing: Writing, field: string, style: Json, within?: string, blockName?: string) {
  const elements = recordAt(style, 'elements');
  for (const name of Object.keys(elements))
    if (!own(ELEMENTS, name)) writing.sheet.skip(`${field}.elements.${name}`, 'this element is not known');
  for (const [name, selector] of Object.entries(ELEMENTS)) {
    if (!elements[name]) continue;
    addStyle(writing, {
      field: `${field}.elements.${name}`,
      style: recordAt(elements, name),
      selectors: { root: within ? `:is(${within}) :is(${selector})` : selector, features: {} },
      blockName,
    });
  }
}

/** Spaces the children of each kind of layout. `classFor` gives the selector of a container of that kind. */
function addGap(writing: Writing, field: string, gap: unknown, classFor: (kind: string) => string): void {
  const [row, column] = isRecord(gap) ? [gap.top, gap.left] : [gap, gap];
  const add = (selector: string, ...declarations: Declaration[]) =>
    writing.sheet.add(`${field}.spacing.blockGap`, `:where(${selector})`, declarations);
  const flowing = `:is(${classFor('flow')}, ${classFor('constrained')})`;
  const placed = `${classFor('flex')}, ${classFor('grid')}`;
  if (typeof row === 'string') {
    add(`${flowing} > *`, ['margin-block', `${row} 0`]);
    add(`${flowing} > :first-child`, ['margin-block-start', '0']);
    add(placed, ['row-gap', row]);
  }
  if (typeof column === 'string') add(placed, ['column-gap', column]);
}

function addBlocks(writing: Writing, parentField: string, parent: Json, within?: string): void {
  const inside = (list: string) => (within ? `:is(${within}) :is(${list})` : list);
  for (const [blockName, style] of Object.entries(recordAt(parent, 'blocks')) as [string, Json][]) {
    const field = `${parentField}.blocks.${blockName}`;
    const found = getBlockSelectors(writing, field, blockName);
    if (!found) continue;
    const features = Object.keys(found.features).map((key) => [key, inside(selectorFor(found, key))]);
    const selectors = within ? { root: inside(found.root), features: Object.fromEntries(features) } : found;

    const addBlock = (target: Pick<Target, 'field' | 'style' | 'variation'>) => {
      const root = target.variation ? withClass(selectors.root, target.variation) : selectors.root;
      const gap = getAt(addStyle(writing, { ...target, selectors, blockName }), 'spacing.blockGap');
      const container = (kind: string) => `.${getBlockClassName(blockName)}-is-layout-${kind}`;
      if (writing.getSetting('spacing.blockGap', blockName) !== null)
        addGap(writing, target.field, gap, (kind) =>
          // The layout's classes are on the block's wrapper, or on an element just inside it.
          target.variation ? `${container(kind)}:is(${root}, :is(${root}) > *)` : inside(container(kind)),
        );
      addElements(writing, target.field, target.style, root, blockName);
      return root;
    };

    addBlock({ field, style });
    for (const [slug, inner] of Object.entries(within ? {} : recordAt(style, 'variations')) as [
      string,
      Json,
    ][]) {
      const at = `${field}.variations.${slug}`;
      const name = /^[\w-]+$/.test(slug) ? slug : toKebabCase(slug);
      addBlocks(writing, at, inner, addBlock({ field: at, style: inner, variation: `is-style-${name}` }));
    }
  }
}

/** With root padding, the sides are left to `has-global-padding`, so that full-width blocks can reach the edges. */
function spreadPadding(declarations: Declaration[]): Declaration[] {
  return declarations.flatMap(([property, value]): Declaration[] => {
    const variable: Declaration = [`--wp--style--root--${property}`, value];
    if (property === 'padding-left' || property === 'padding-right') return [variable];
    return property.startsWith('padding-') ? [variable, [property, value]] : [[property, value]];
  });
}

/** The rules for `styles`, and the variables that layouts read. */
export function addStyleRules(writing: Writing): void {
  const { sheet, styles, getSetting } = writing;
  const [content, wide] = [getSetting('layout.contentSize'), getSetting('layout.wideSize')];
  if (content || wide) {
    sheet.add('settings.layout', ROOT, [
      ['--wp--style--global--content-size', String(content || wide)],
      ['--wp--style--global--wide-size', String(wide || content)],
    ]);
  }

  const values = readStyle(writing, 'styles', styles);
  const declarations = declarationsOf(values);
  sheet.add(
    'styles',
    ROOT,
    getSetting('useRootPaddingAwareAlignments') ? spreadPadding(declarations) : declarations,
  );
  addElements(writing, 'styles', styles);

  if (getSetting('spacing.blockGap') !== null) {
    const gap = getAt(values, 'spacing.blockGap') ?? DEFAULT_GAP;
    const row = isRecord(gap) ? (gap.top ?? DEFAULT_GAP) : gap;
    if (typeof row === 'string')
      sheet.add('styles.spacing.blockGap', ROOT, [['--wp--style--block-gap', row]]);
    addGap(writing, 'styles', gap, (kind) => `.is-layout-${kind}`);
  }
  addBlocks(writing, 'styles', styles);
  if (typeof styles.css === 'string') addCustomCss(sheet, 'styles.css', styles.css, ROOT);
}
