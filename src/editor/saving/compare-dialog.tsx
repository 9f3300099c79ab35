'use client';
import { useId, useState } from 'react';
import { __ } from '../../i18n/index.js';
import { Button, Modal, ToggleControl, type NoticeAction } from '../../index.js';
import type { RecordFields } from '../../storage/index.js';
import { useEditor } from '../context.js';
import { StoredPreview } from '../stored/stored-preview.js';
import { savingOf } from './saving.js';

interface VersionProps {
  label: string;
  text: RecordFields;
  other: RecordFields;
  showsMarkup: boolean;
}

function showFirstDifference(markup: HTMLElement | null) {
  const mark = markup?.querySelector('mark');
  if (mark && markup?.parentElement) markup.parentElement.scrollTop = mark.offsetTop - 64;
}

function Markup({ text, other }: Pick<VersionProps, 'text' | 'other'>) {
  const shared = new Set(other.content.split('\n'));
  return (
    <pre ref={showFirstDifference} dir="ltr" className="quoin-compare__markup">
      {text.content
        .split('\n')
        .map((line, index) => (shared.has(line) ? `${line}\n` : <mark key={index}>{`${line}\n`}</mark>))}
    </pre>
  );
}

function Version({ label, showsMarkup, ...texts }: VersionProps) {
  const id = useId();
  const { title, content } = texts.text;
  return (
    <div className="quoin-compare__version">
      <h3 id={id}>{label}</h3>
      {/* eslint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- It scrolls. */}
      <div role="group" aria-labelledby={id} tabIndex={0} className="quoin-focusable quoin-compare__text">
        <p className="quoin-compare__title" dir="auto">
          {title || __('Untitled', 'quoin')}
        </p>
        {showsMarkup ? (
          <Markup {...texts} />
        ) : (
          <div className="quoin-content">
            <StoredPreview markup={content} />
          </div>
        )}
      </div>
    </div>
  );
}

export interface CompareDialogProps {
  /** What the other version is called. */
  label: string;
  version: RecordFields;
  actions: readonly NoticeAction[];
  onClose(): void;
}

/** Another version of the post beside the editor's own, to be read before one is chosen. */
export function CompareDialog({ label, version, actions, onClose }: CompareDialogProps) {
  const editor = useEditor();
  const [own] = useState(() => savingOf(editor).text);
  const [showsMarkup, setShowsMarkup] = useState(false);
  return (
    <Modal title={__('Compare versions', 'quoin')} size="large" focusOnMount onRequestClose={onClose}>
      <div className="quoin-compare">
        <Version label={__('In this editor', 'quoin')} text={own} other={version} showsMarkup={showsMarkup} />
        <Version label={label} text={version} other={own} showsMarkup={showsMarkup} />
      </div>
      <div className="quoin-modal__actions quoin-compare__actions">
        <ToggleControl
          label={__('Show differences in the markup', 'quoin')}
          checked={showsMarkup}
          onChange={setShowsMarkup}
        />
        {actions.map((action) => (
          <Button
            key={action.label}
            variant={action.variant}
            onClick={(event) => {
              onClose();
              action.onClick?.(event);
            }}
          >
            {action.label}
          </Button>
        ))}
      </div>
    </Modal>
  );
}
