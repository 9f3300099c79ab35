import { Children, cloneElement, isValidElement, Suspense, type ReactElement, type ReactNode } from 'react';
import { openChildren } from '../open-children.js';

type Child = ReactElement<{ id?: string; type?: string; 'aria-describedby'?: string; children?: ReactNode }>;

/** A child may be a lazy reference on one side of hydration only. */
const unwrap = (node: ReactNode) =>
  (node as { _payload?: unknown } | null)?._payload ? openChildren(node) : node;

/** Every element written in `children`, in document order. What components render, or is yet to come, is out of sight. */
function descendants(given: ReactNode): Child[] {
  const children = unwrap(given);
  if (Array.isArray(children)) return children.flatMap(descendants);
  if (!isValidElement<Child['props']>(children) || children.type === Suspense) return [];
  return [children, ...descendants(children.props.children)];
}

const isInput = ({ type, props }: Child) =>
  type === 'select' || type === 'textarea' || (type === 'input' && props.type !== 'hidden');

const mayBeLabelled = ({ type }: Child) =>
  typeof type === 'string' ? /^(button|meter|output|progress)$|-/.test(type) : typeof type !== 'symbol';

/** The child that a label is for: the one with `id`, else the first input, else the first that could be a control. */
export function findControl(children: ReactNode, id: string | undefined): Child | undefined {
  const all = descendants(children);
  return all.find(({ props }) => id && props.id === id) ?? all.find(isInput) ?? all.find(mayBeLabelled);
}

/** `children`, with `props` added to the `control` among them. */
export function withProps(children: ReactNode, control: Child | undefined, props: Child['props']): ReactNode {
  const visit = (child: ReactNode): ReactNode => {
    if (!isValidElement<Child['props']>(child)) return child;
    if (child === control) return cloneElement(child, props);
    if (!control || !descendants(child).includes(control)) return child;
    const inner = unwrap(child.props.children);
    // A lone child stays one, for wrappers that clone it.
    return cloneElement(child, {}, Array.isArray(inner) ? Children.map(inner, visit) : visit(inner));
  };
  return Children.map(children, visit);
}
