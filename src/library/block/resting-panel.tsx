'use client';
import { Repeat2 } from 'lucide-react';
import { useIsReadOnly } from '../../editor/context.js';
import { __ } from '../../i18n/index.js';
import { Button, Icon } from '../../index.js';

interface RestingPanelProps {
  title: string;
  /** Whether the user may change it, once that is known. */
  canEdit: boolean | undefined;
  onEdit(): void;
  onDetach(): void;
}

export function RestingPanel({ title, canEdit, onEdit, onDetach }: RestingPanelProps) {
  const isReadOnly = useIsReadOnly();
  return (
    <div className="quoin-ui quoin-reusable__panel" data-block-header="">
      <span className="quoin-reusable__name">
        <Icon icon={Repeat2} />
        <bdi>{title}</bdi>
      </span>
      {!isReadOnly && (
        <div className="quoin-reusable__actions">
          {canEdit === false ? (
            <span className="quoin-reusable__reason">
              {__('You do not have permission to edit it.', 'quoin')}
            </span>
          ) : (
            <Button size="small" onClick={onEdit}>
              {__('Edit', 'quoin')}
            </Button>
          )}
          <Button size="small" variant="tertiary" onClick={onDetach}>
            {__('Detach', 'quoin')}
          </Button>
        </div>
      )}
    </div>
  );
}
