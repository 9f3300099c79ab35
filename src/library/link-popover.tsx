'use client';
import type { ReactNode, SyntheticEvent } from 'react';
import { Popover } from '../index.js';

interface LinkPopoverProps {
  label: string;
  onClose: () => void;
  children: ReactNode;
}

const keepFromHost = (event: SyntheticEvent) => event.stopPropagation();

/** Holds the fields of a block's link. It is no `<form>`, as the editor may be inside one. */
export function LinkPopover(props: LinkPopoverProps) {
  return <Popover {...props} className="quoin-link-form" onChange={keepFromHost} onInput={keepFromHost} />;
}
