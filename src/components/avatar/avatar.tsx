'use client';
import { User } from 'lucide-react';
import { forwardRef, useRef, useState, type CSSProperties, type HTMLAttributes } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { classNames } from '../class-names.js';
import { initialsOf } from './initials.js';

export interface AvatarProps extends Omit<HTMLAttributes<HTMLSpanElement>, 'children'> {
  /** Whom it stands for. It gives the accessible name, the initials and their colour. */
  name: string;
  /** The address of a picture. Initials show until it loads, and if it fails. */
  src?: string | null;
  /** Letters to show in place of those taken from `name`. */
  initials?: string;
  /** Its width: 24, 32 or 48 px, or a number of pixels. Default: "default". */
  size?: 'small' | 'default' | 'large' | number;
  /** Hides it from screen readers, for when the name is written beside it. Default: false. */
  isDecorative?: boolean;
}

const HUES = [25, 70, 145, 195, 255, 300, 345];

function hueOf(name: string): number | undefined {
  let hash = 0;
  for (let at = 0; at < name.length; at++) hash = (hash * 31 + name.charCodeAt(at)) % 9973;
  return HUES[hash % HUES.length];
}

function Picture({ src, initials }: { src: string; initials: string }) {
  const ref = useRef<HTMLImageElement>(null);
  const [state, setState] = useState<'loaded' | 'failed'>();
  useClientLayoutEffect(() => {
    // It may have loaded or failed before hydration, when nothing was listening.
    const image = ref.current;
    if (!image?.complete || !image.currentSrc) return;
    if (image.naturalWidth) setState('loaded');
    // Some browsers give a good SVG no width.
    else
      image.decode?.().then(
        () => setState('loaded'),
        () => setState('failed'),
      );
  }, []);
  if (state === 'failed') return null;
  return (
    <img
      ref={ref}
      loading="lazy"
      referrerPolicy="no-referrer"
      src={src}
      alt=""
      draggable={false}
      className="quoin-avatar__picture"
      data-initials={initials}
      data-loaded={state && ''}
      onLoad={() => setState('loaded')}
      onError={() => setState('failed')}
    />
  );
}

/** A person's picture, or else their initials on a colour that their name always gets. */
export const Avatar = /* @__PURE__ */ forwardRef<HTMLSpanElement, AvatarProps>(function Avatar(
  { name: given, src, initials, size = 'default', isDecorative, className, style, ...rest },
  ref,
) {
  // Records often have null for a name.
  const name = given?.trim() ?? '';
  const letters = initials ?? initialsOf(name);
  const isNamed = !isDecorative && (name || rest['aria-label'] || rest['aria-labelledby']);
  const isExact = typeof size === 'number';
  return (
    <span
      {...(isNamed ? { role: 'img', 'aria-label': name || undefined } : { 'aria-hidden': true })}
      {...rest}
      ref={ref}
      className={classNames('quoin-ui quoin-avatar', className)}
      data-size={isExact ? undefined : size}
      style={
        {
          '--quoin-avatar-hue': hueOf(name),
          '--quoin-avatar-size': isExact ? `${size}px` : undefined,
          ...style,
        } as CSSProperties
      }
    >
      {src && <Picture key={src} src={src} initials={letters} />}
      {letters ? (
        <span aria-hidden translate="no" dir="auto" className="quoin-avatar__initials">
          {letters}
        </span>
      ) : (
        <User aria-hidden className="quoin-avatar__initials" />
      )}
    </span>
  );
});
