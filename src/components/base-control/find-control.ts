import { Children, cloneElement, isValidElement, type ReactElement, type ReactNode } from 'react';

type Child = ReactElement<{ id?: string; type?: string; 'aria-describedby'?: string; children?: ReactNode }>;

/** Every element written in `children`, in document order. What components render is out of sight. */
function descendants(children: ReactNode): Child[] {
  if (Array.isArray(children)) return children.flatMap(descendants);
  return isValidElement<Child['props']>(children) ? [children, ...descendants(children.props.children)] : [];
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
    const inner = child.props.children;
    if (!control || !descendants(inner).includes(control)) return child;
    // A lone child stays one, for wrappers that clone it.
    return cloneElement(child, {}, Array.isArray(inner) ? Children.map(inner, visit) : visit(inner));
  };
  return Children.map(children, visit);
}
