import type { BlockVariation } from '../../blocks/index.js';
import { __ } from '../../i18n/index.js';
import type { ColumnsAttributes } from './save.js';

function LayoutIcon({ shares }: { shares: readonly number[] }) {
  const sum = (some: readonly number[]) => some.reduce((total, share) => total + share, 0);
  const unit = (24 - 2 * shares.length) / sum(shares);
  return (
    <svg viewBox="0 0 24 24" width="24" height="24" fill="none" stroke="currentColor" aria-hidden="true">
      {shares.map((share, index) => (
        <rect
          key={index}
          x={1 + 2 * index + unit * sum(shares.slice(0, index))}
          y="5"
          width={unit * share}
          height="14"
          rx="1"
        />
      ))}
    </svg>
  );
}

/** With a count, the columns share the row equally. The title is read late, once translations have loaded. */
function layout(
  name: string,
  getTitle: () => string,
  widths: number | number[],
): BlockVariation<ColumnsAttributes> {
  const isEqual = typeof widths === 'number';
  const shares = isEqual ? Array.from({ length: widths }, () => 1) : widths;
  return {
    name,
    get title() {
      return getTitle();
    },
    icon: <LayoutIcon shares={shares} />,
    innerBlocks: shares.map((share) => ['core/column', isEqual ? {} : { width: `${share}%` }]),
    scope: ['block'],
  };
}

/** A layout as it is found by a search such as "3 columns", where it needs a title that stands alone. */
const found = (count: number, getTitle: () => string) =>
  Object.assign(layout(`${count}-columns`, getTitle, count), {
    keywords: [`${count} columns`, `${count} cols`],
    scope: ['search'],
  });

export const variations = [
  /* @__PURE__ */ layout('one-column-full', () => __('One column', 'quoin'), 1),
  /* @__PURE__ */ layout('two-columns-equal', () => __('Two equal', 'quoin'), 2),
  /* @__PURE__ */ layout(
    'two-columns-one-third-two-thirds',
    () => __('Narrow, wide', 'quoin'),
    [33.33, 66.66],
  ),
  /* @__PURE__ */ layout(
    'two-columns-two-thirds-one-third',
    () => __('Wide, narrow', 'quoin'),
    [66.66, 33.33],
  ),
  /* @__PURE__ */ layout('three-columns-equal', () => __('Three equal', 'quoin'), 3),
  /* @__PURE__ */ layout('three-columns-wider-center', () => __('Wide middle', 'quoin'), [25, 50, 25]),
  /* @__PURE__ */ found(2, () => __('Two columns', 'quoin')),
  /* @__PURE__ */ found(3, () => __('Three columns', 'quoin')),
  /* @__PURE__ */ found(4, () => __('Four columns', 'quoin')),
];
