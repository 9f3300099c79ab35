import type { ReactNode } from 'react';

/** The id of the label, help or error of the field whose control has `id`. */
export const partId = (id: string, part: 'label' | 'help' | 'error') => `${id}__${part}`;

/** What ties a control to its label, help and error. */
export interface ControlProps {
  id: string;
  'aria-describedby'?: string;
  'aria-invalid'?: true;
}

/** The error is described first, since a listener may not wait for the end of the help. */
export function linkControl(id: string, help: ReactNode, error: ReactNode, describedBy = ''): ControlProps {
  const ids = [error && partId(id, 'error'), help && partId(id, 'help'), ...describedBy.split(/\s+/)];
  return {
    id,
    'aria-describedby': [...new Set(ids)].filter(Boolean).join(' ') || undefined,
    ...(error ? { 'aria-invalid': true } : {}),
  };
}
