import { own } from '../../blocks/json-value.js';
import { getSaveProps } from '../../blocks/save-props.js';
import { getColorProps } from '../../blocks/supports/index.js';
import type { BlockDeprecation } from '../../blocks/types.js';
import { classNames } from '../../components/class-names.js';
import { allBut, only } from '../old-limits.js';
import { changeStyle } from '../style-change.js';
import metadata from './block.json' with { type: 'json' };
import { countRows } from './grid.js';
import { getTableProps, save, saveFigure, saveSections, type TableAttributes } from './save.js';

type Form = BlockDeprecation<TableAttributes>;

const { supports } = metadata;

const attributes = {
  ...metadata.attributes,
  hasFixedLayout: { type: 'boolean', default: false },
  backgroundColor: { type: 'string' },
};

/** The block once had four backgrounds of its own, which no theme defines. */
const OWN_BACKGROUNDS = {
  'subtle-light-gray': '#f3f4f5',
  'subtle-pale-green': '#e9fbe5',
  'subtle-pale-blue': '#e7f5fe',
  'subtle-pale-pink': '#fcf0ef',
};

const ownBackgroundOf = ({ backgroundColor }: Partial<TableAttributes>) =>
  own<string>(OWN_BACKGROUNDS, backgroundColor ?? '');

function withCustomBackground(old: TableAttributes): TableAttributes {
  const background = ownBackgroundOf(old);
  if (!background) return old;
  return { ...old, backgroundColor: undefined, style: changeStyle(old.style, 'color', { background }) };
}

const oldClasses = ({ backgroundColor, hasFixedLayout }: TableAttributes) =>
  classNames(getColorProps({ backgroundColor }).className, hasFixedLayout && 'has-fixed-layout');

/** Cells could not yet be merged. A change is to one value of a cell, or to whole rows or cells. */
const withoutSpans = (canHold: (path: string) => boolean) => (path: string, value: unknown) =>
  canHold(path) &&
  !/span$/.test(path) &&
  !(Array.isArray(value) && /"(?:col|row)span":/.test(JSON.stringify(value)));

const fluidByDefault: Form = { attributes, canHold: /* @__PURE__ */ allBut(), supports, save };

const withPlainCaption: Form = {
  attributes,
  canHold: /* @__PURE__ */ withoutSpans(/* @__PURE__ */ allBut()),
  supports,
  save: ({ attributes: old }) => saveFigure(old, getTableProps(old)),
};

const withOwnBackground: Form = {
  attributes,
  canHold: /* @__PURE__ */ withoutSpans(/* @__PURE__ */ only('head', 'body', 'foot', 'align', 'anchor')),
  supports,
  isEligible: (json) => ownBackgroundOf(json) !== undefined && !json.style,
  migrate: withCustomBackground,
  save: ({ attributes: old }) => ownBackgroundOf(old) && saveFigure(old, { className: oldClasses(old) }),
};

const withoutFigure: Form = {
  attributes,
  canHold: /* @__PURE__ */ withoutSpans(
    /* @__PURE__ */ only('head', 'body', 'foot', 'align', 'hasFixedLayout'),
  ),
  supports: { align: true },
  save: ({ attributes: old }) =>
    countRows(old) > 0 && (
      <table {...getSaveProps({ className: oldClasses(old) })}>{saveSections(old)}</table>
    ),
};

// A table with one of the old backgrounds matches the later forms too, which would leave it with no colour.
export const deprecated = [withOwnBackground, fluidByDefault, withPlainCaption, withoutFigure];
