'use client';
import { forwardRef, useRef, type ElementType, type HTMLAttributes } from 'react';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { useNameCheck, type NameProps } from '../accessible-name.js';
import { classNames } from '../class-names.js';

interface OwnProps extends HTMLAttributes<HTMLElement> {
  /** The region's name. Required, unless `aria-label` or `aria-labelledby` gives it. */
  label?: string;
  /** The landmark element to render, such as "nav" or "aside". Default: "section". */
  as?: ElementType;
}

export type RegionProps = OwnProps & NameProps;

/** A labelled landmark, which F6 stops on inside `NavigableRegions`. */
export const Region = /* @__PURE__ */ forwardRef<HTMLElement, RegionProps>(function Region(
  { label, as: Tag = 'section', className, ...rest },
  forwardedRef,
) {
  const ref = useRef<HTMLElement>(null);
  useNameCheck('Region', ref);
  return (
    <Tag
      role={Tag === 'section' || Tag === 'div' ? 'region' : undefined}
      aria-label={label}
      tabIndex={-1}
      {...rest}
      ref={useMergeRefs([ref, forwardedRef])}
      className={classNames('quoin-focusable quoin-region', className)}
    />
  );
});
