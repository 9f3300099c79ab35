import { Children, type ReactNode } from 'react';

/** A Server Component's child can arrive as a lazy reference, which `Children` waits for and opens. Keys stay as they are. */
export function openChildren(children: ReactNode): ReactNode {
  const found: ReactNode[] = [];
  Children.forEach(children, (child) => found.push(child));
  return found.length > 1 ? found : found[0];
}
