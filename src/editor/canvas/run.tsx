'use client';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { classNames } from '../../components/class-names.js';

/** A run is made ready a screen before it is scrolled to. */
const AHEAD = { rootMargin: '100% 0px', scrollMargin: '100% 0px' };

/** A guess, in ems. */
const BLOCK_HEIGHT = 6;

interface RunProps {
  /** How many blocks it has, from which its height is guessed until it has been laid out. */
  length: number;
  /** The classes by which its list lays out its children. */
  className: string;
  isFirst: boolean;
  isLast: boolean;
  children: ReactNode;
}

/**
 * Some of a long list's blocks, which the browser skips while they are far from the screen. That takes containment,
 * which clips and keeps margins and floats in, so a run that comes near gives it up and is a plain box.
 */
export function RunBox({ length, className, isFirst, isLast, children }: RunProps) {
  const ref = useRef<HTMLDivElement>(null);
  const [isNear, setNear] = useState(isFirst);

  useEffect(() => {
    const element = ref.current;
    // jsdom, where users test their own apps, has none.
    const Observer = element?.ownerDocument.defaultView?.IntersectionObserver;
    if (!Observer) return;
    const observer = new Observer((entries) => setNear(entries.at(-1)?.isIntersecting ?? false), {
      ...AHEAD,
      root: element.ownerDocument,
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, []);

  // The hidden neighbours keep `:first-child`, `:last-child` and `* + *` true to the whole list.
  return (
    <div
      ref={ref}
      className={classNames('quoin-run', className, isLast && 'quoin-inner-blocks')}
      data-far={isNear ? undefined : ''}
      style={{ containIntrinsicBlockSize: `auto ${length * BLOCK_HEIGHT}em` }}
    >
      {!isFirst && <span hidden />}
      {children}
      {!isLast && <span hidden />}
    </div>
  );
}
