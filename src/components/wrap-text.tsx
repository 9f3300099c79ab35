import { Children, cloneElement, Fragment, isValidElement, type ReactNode } from 'react';

// A browser's translator replaces text nodes with elements of its own. React then throws when it inserts before such a
// node or removes it, and its changes to the text no longer show. Text that is an element's only child is safe, since
// React writes that through the element.

const isText = (node: ReactNode) => typeof node === 'string' || typeof node === 'number';

/** `children`, with each run of bare text in a `<span>`, so that they can stand among siblings in a translated page. */
export function wrapText(children: ReactNode): ReactNode {
  const nodes: ReactNode[] = [];
  let run = '';
  let runs = 0;
  function endRun() {
    // A space that stood between flex items must not become one.
    const className = run.trim() ? undefined : 'quoin-space';
    if (run)
      nodes.push(
        <span key={runs++} className={className}>
          {run}
        </span>,
      );
    run = '';
  }
  for (const child of Children.toArray(children)) {
    if (isText(child)) {
      run += child;
      continue;
    }
    endRun();
    const isFragment = isValidElement<{ children?: ReactNode }>(child) && child.type === Fragment;
    nodes.push(isFragment ? cloneElement(child, {}, wrapText(child.props.children)) : child);
  }
  endRun();
  return nodes;
}

/** `children` as one string, if they are nothing but text. */
export function joinText(children: ReactNode): string | undefined {
  if (typeof children === 'string') return children;
  const parts = Children.toArray(children);
  return parts.every(isText) ? parts.join('') : undefined;
}

/** `wrapText` for all that an element holds, where text alone needs no `<span>`. */
export const wrapMixedText = (children: ReactNode) => joinText(children) ?? wrapText(children);
