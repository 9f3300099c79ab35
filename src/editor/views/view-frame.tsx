'use client';
import { ArrowLeft } from 'lucide-react';
import type { KeyboardEvent, ReactNode } from 'react';
import { isUnhandledEscape } from '../../a11y/unhandled-escape.js';
import { __ } from '../../i18n/index.js';
import { Button, Region } from '../../index.js';
import { useEditor } from '../context.js';
import { SaveNotices } from '../saving/save-notices.js';
import { showView } from './show-view.js';

interface ViewFrameProps {
  title: string;
  /** Controls for the end of the bar. */
  tools?: ReactNode;
  /** Says whether the view may be left. Default: it may. */
  onLeave?: () => boolean;
  children: ReactNode;
}

/** What code view and preview share: a region, a bar, and the way back to the blocks. */
export function ViewFrame({ title, tools, onLeave, children }: ViewFrameProps) {
  const editor = useEditor();
  const leave = () => (onLeave?.() ?? true) && showView(editor, 'blocks');

  function handleKeyDown(event: KeyboardEvent) {
    if (!isUnhandledEscape(event)) return;
    event.preventDefault();
    leave();
  }

  return (
    <Region as="div" role="group" label={title} className="quoin-view" onKeyDown={handleKeyDown}>
      <div className="quoin-view__bar">
        <Button size="small" variant="tertiary" icon={ArrowLeft} className="quoin-mirrored" onClick={leave}>
          {__('Back to blocks', 'quoin')}
        </Button>
        {tools ?? <span className="quoin-view__title">{title}</span>}
      </div>
      <SaveNotices />
      {children}
    </Region>
  );
}
