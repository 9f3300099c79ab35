'use client';
import { ArrowLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { isSafeUrl } from '../../html/url.js';
import { __ } from '../../i18n/index.js';
import { Button } from '../../index.js';
import { Contained } from './containment.js';
import { useFill, useFills } from './fills.js';
import { useProjection } from './projection.js';

export interface MainDashboardButtonProps {
  /** The control that leads out of the editor. */
  children?: ReactNode;
}

function Replacement({ children }: MainDashboardButtonProps) {
  const [outlet, portals] = useProjection('div', children);
  useFill('backButtons', outlet);
  return portals;
}

/** Replaces the header's back button with its children. Of several, the last to mount shows. */
export function MainDashboardButton(props: MainDashboardButtonProps) {
  return (
    <Contained>
      <Replacement {...props} />
    </Contained>
  );
}

export interface BackOptions {
  /** Where the header's back button leads, such as your list of posts. Default: there is no such button. */
  backHref?: string;
  /** The back button's name, such as "All posts". Default: "Back". */
  backLabel?: string;
}

export function BackButton({ backHref, backLabel }: BackOptions) {
  const replacement = useFills('backButtons').at(-1);
  // The address may well come from the page's own query string.
  const link = backHref && isSafeUrl(backHref) && (
    <Button
      href={backHref}
      icon={ArrowLeft}
      label={backLabel || __('Back', 'quoin')}
      className="quoin-mirrored"
    />
  );
  if (!replacement && !link) return null;
  return (
    <div key={replacement?.key} className="quoin-editor__back">
      {replacement?.fill ?? link}
    </div>
  );
}
