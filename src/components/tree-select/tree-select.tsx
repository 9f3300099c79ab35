'use client';
import { forwardRef, useMemo } from 'react';
import { SelectControl, type SelectControlProps } from '../select-control/select-control.js';

export interface TreeSelectNode {
  /** What identifies it. `onChange` and a form get it as a string. */
  id: string | number;
  /** Its text in the list. */
  name: string;
  /** The nodes under it. */
  children?: readonly TreeSelectNode[];
  /** Whether it cannot be chosen. Its children still can. Default: false. */
  disabled?: boolean;
}

type WithTree<Props> = Props extends SelectControlProps
  ? Omit<Props, 'options' | 'children'> & {
      /** The nodes, each `{ id, name, children, disabled }`. Default: none. */
      tree?: readonly TreeSelectNode[];
      /** The text of a first option that stands for no choice, and whose value is `''`. Default: there is none. */
      noOptionLabel?: string;
      /** Another name for `value`, as in Gutenberg. */
      selectedId?: Props['value'];
    }
  : never;

export type TreeSelectProps = WithTree<SelectControlProps>;

// A select drops ordinary spaces, and some browsers let no style into its list.
const INDENT = '\u00a0\u00a0\u00a0';

function listOptions(tree: TreeSelectProps['tree'], noOptionLabel: string | undefined) {
  const options: { value: string; label: string; disabled?: boolean }[] = [];
  if (noOptionLabel) options.push({ value: '', label: noOptionLabel });
  function visit(nodes: TreeSelectProps['tree'], indent: string) {
    for (const { id, name, disabled, children } of nodes ?? []) {
      options.push({ value: String(id), label: indent + name, disabled });
      visit(children, indent + INDENT);
    }
  }
  visit(tree, '');
  return options;
}

/**
 * A labelled native select for a choice from a hierarchy, such as a parent page or a category. Each level is indented.
 * The ref and any other props go to its `<select>`.
 */
export const TreeSelect = /* @__PURE__ */ forwardRef<HTMLSelectElement, TreeSelectProps>(function TreeSelect(
  { tree, noOptionLabel, selectedId, value = selectedId, ...rest },
  ref,
) {
  const options = useMemo(() => listOptions(tree, noOptionLabel), [tree, noOptionLabel]);
  return <SelectControl {...({ ...rest, value } as SelectControlProps)} ref={ref} options={options} />;
});
