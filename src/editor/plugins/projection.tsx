'use client';
import { Plug } from 'lucide-react';
import { Suspense, useContext, useId, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { Icon, type IconSource } from '../../index.js';
import { OwnerContext } from './plugin-context.js';

type Targets = readonly { id: string; element: Element }[];

interface OutletProps {
  as: 'div' | 'span';
  setTargets: (change: (targets: Targets) => Targets) => void;
}

function Outlet({ as: Tag, setTargets }: OutletProps) {
  const id = useId();
  const ref = useRef<HTMLDivElement>(null);
  useClientLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    setTargets((targets) => [...targets, { id, element }]);
    return () => setTargets((targets) => targets.filter((target) => target.element !== element));
  }, [id, setTargets]);
  return <Tag ref={ref} className="quoin-plugin-outlet" />;
}

/**
 * Shows a fill's content somewhere in the editor, while it stays in its plugin's React tree: the plugin's context
 * reaches it, and the plugin's boundary catches what it throws. The fill renders `portals`, and the editor renders
 * `outlet`, which never changes, in as many places as it likes. With no outlet mounted, the content is not either.
 */
export function useProjection(as: OutletProps['as'], content: ReactNode): [ReactElement, ReactNode] {
  const [targets, setTargets] = useState<Targets>([]);
  const [outlet] = useState(() => <Outlet as={as} setTargets={setTargets} />);
  // Content that suspends must not hide its fill, which would take the outlet away.
  const portals = targets.map(({ id, element }) => createPortal(<Suspense>{content}</Suspense>, element, id));
  return [outlet, portals];
}

/** A fill's icon, or else its plugin's. A plugin from Gutenberg may give the name of a Dashicon, which we lack. */
export function useFillIcon(icon: IconSource | undefined): IconSource | undefined {
  return [icon, useContext(OwnerContext)?.icon].find((one) => one && typeof one !== 'string');
}

export function useProjectedIcon(icon: IconSource | undefined): [ReactElement, ReactNode] {
  return useProjection('span', <Icon icon={useFillIcon(icon) ?? Plug} />);
}
