'use client';
import { EllipsisVertical } from 'lucide-react';
import { useRef, useState, type KeyboardEvent } from 'react';
import { flushSync } from 'react-dom';
import { blockStep } from '../../a11y/direction.js';
import { ringAfterKey } from '../../a11y/ring-after-key.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { __ } from '../../i18n/index.js';
import { ToolbarButton } from '../../index.js';
import { useEditor } from '../context.js';
import { tools } from '../deferred/parts.js';
import { openWhenLoaded } from '../on-demand.js';

/**
 * The "More tools" menu, or a button like its own if its code had not arrived at opening. That one stays until it is
 * activated, since replacing it any sooner would drop its focus, or a press that is under way.
 */
export function MoreButton({ tour }: { tour?: boolean }) {
  const editor = useEditor();
  const ref = useRef<HTMLButtonElement>(null);
  const [code, setCode] = useState<ReturnType<typeof tools.store.get>>();
  // Not in the first render, which must match a server's.
  useClientLayoutEffect(() => setCode(tools.store.get()), []);

  const button = {
    ref,
    icon: EllipsisVertical,
    label: __('More tools', 'quoin'),
    className: 'quoin-editor__more',
  };
  if (code) return <code.MoreMenu button={button} tour={tour} />;

  function open(key: string) {
    const standIn = ref.current;
    openWhenLoaded(editor, tools, (loaded) => {
      if (ref.current !== standIn) return;
      flushSync(() => setCode(loaded));
      ref.current?.focus(ringAfterKey({ preventScroll: true }));
      ref.current?.dispatchEvent(
        new window.KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }),
      );
    });
  }

  function handleKeyDown(event: KeyboardEvent) {
    if (!blockStep(event.key)) return;
    event.preventDefault();
    open(event.key);
  }

  return (
    <ToolbarButton
      {...button}
      aria-haspopup="menu"
      aria-expanded={false}
      onClick={() => open('ArrowDown')}
      onKeyDown={handleKeyDown}
    />
  );
}
