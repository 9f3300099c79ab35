'use client';
import { ChevronDown } from 'lucide-react';
import { useState, type KeyboardEvent } from 'react';
import { blockStep } from '../../a11y/direction.js';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useEditor, useIsReadOnly } from '../../editor/context.js';
import { openWhenLoaded } from '../../editor/on-demand.js';
import { __ } from '../../i18n/index.js';
import { Button, Icon } from '../../index.js';
import { controls } from '../deferred.js';
import type { Chooser } from './chooser.js';

/**
 * It shows at rest, so a plain button stands in for the menu's if that has not been fetched. The stand-in stays until
 * it is pressed, as changing it sooner could take away the focus or half of a click.
 */
export function ChooseButton({ chooser }: { chooser: Chooser }) {
  const editor = useEditor();
  const [state, setState] = useState<'stand-in' | 'ready' | 'pressed'>('stand-in');
  const isReadOnly = useIsReadOnly();
  useClientLayoutEffect(() => setState(controls.store.get() ? 'ready' : 'stand-in'), [isReadOnly]);
  if (isReadOnly) return null;

  const Menu = state !== 'stand-in' && controls.store.get()?.PlaceholderChooser;
  if (Menu) return <Menu chooser={chooser} isPressed={state === 'pressed'} />;

  const open = () => openWhenLoaded(editor, controls, () => setState('pressed'));
  function handleKeyDown(event: KeyboardEvent) {
    if (!blockStep(event.key) || event.defaultPrevented) return;
    event.preventDefault();
    open();
  }
  return (
    <Button aria-haspopup="menu" aria-expanded={false} onClick={open} onKeyDown={handleKeyDown}>
      {__('Choose a menu', 'quoin')}
      <Icon icon={ChevronDown} size={14} />
    </Button>
  );
}
