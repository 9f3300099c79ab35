'use client';
import { useId, useRef, useState, type KeyboardEvent } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import type { Fix } from '../../checks/index.js';
import { __, sprintf } from '../../i18n/index.js';
import { Button, Icon, TextControl } from '../../index.js';
import { readAddress } from '../../rich-text/read-address.js';
import { useEditor, useIsReadOnly, useIsSelected } from '../context.js';
import { nameBlock } from '../list-view/block-name.js';
import { applyFix, goToIssue } from './actions.js';
import type { Issue } from './watcher.js';

interface FieldProps {
  field: NonNullable<Fix['field']>;
  onApply(text: string): void;
  onCancel(): void;
}

// Not a form, since the host may have one round the editor.
function FixField({ field, onApply, onCancel }: FieldProps) {
  const [text, setText] = useState(field.value ?? '');
  const [error, setError] = useState<string>();
  const input = useRef<HTMLInputElement>(null);
  useClientLayoutEffect(() => {
    input.current?.focus();
    input.current?.select();
  }, []);

  function apply() {
    const address = field.isFileAddress ? readAddress(text, 'file') : undefined;
    if (text.trim() && !address?.error) return onApply(address?.url ?? text.trim());
    setError(address?.error ?? __('Write something first.', 'quoin'));
    input.current?.focus();
  }

  function handleKeyDown(event: KeyboardEvent) {
    const isEnter = event.key === 'Enter' && event.target === input.current;
    if (event.defaultPrevented || event.nativeEvent.isComposing || !(isEnter || event.key === 'Escape'))
      return;
    event.preventDefault();
    if (isEnter) apply();
    else onCancel();
  }

  return (
    <div className="quoin-checks__field">
      <TextControl
        ref={input}
        label={field.label}
        value={text}
        error={error}
        autoComplete="off"
        onChange={(next) => {
          setText(next);
          setError(undefined);
        }}
        onKeyDown={handleKeyDown}
      />
      <div className="quoin-checks__fixes">
        <Button size="small" variant="primary" onClick={apply} onKeyDown={handleKeyDown}>
          {__('Apply', 'quoin')}
        </Button>
        <Button size="small" variant="tertiary" onClick={onCancel} onKeyDown={handleKeyDown}>
          {__('Cancel', 'quoin')}
        </Button>
      </div>
    </div>
  );
}

export function IssueCard({ issue }: { issue: Issue }) {
  const editor = useEditor();
  const id = useId();
  const isReadOnly = useIsReadOnly();
  const isSelected = useIsSelected(issue.block.clientId);
  const [asking, setAsking] = useState<{ index: number; isOpen: boolean }>();
  const opener = useRef<HTMLButtonElement>(null);
  useClientLayoutEffect(() => {
    if (asking?.isOpen === false) opener.current?.focus();
  }, [asking]);

  const fixes = isReadOnly ? [] : issue.fixes;
  const asked = asking?.isOpen ? fixes[asking.index] : undefined;
  const { title, icon } = nameBlock(editor.state.registry, issue.block);
  return (
    <li
      className="quoin-checks__issue"
      data-impact={issue.impact}
      data-unchecked={issue.isUnchecked || undefined}
      aria-current={isSelected || undefined}
    >
      <button
        type="button"
        className="quoin-focusable quoin-bare-button quoin-checks__jump"
        aria-describedby={`${id}-why`}
        onClick={() => goToIssue(editor, issue)}
      >
        <strong id={`${id}-title`}>{issue.title}</strong>{' '}
        <span id={`${id}-where`} className="quoin-checks__where">
          <Icon icon={icon} size={14} />
          <span>{title}</span> {issue.excerpt && <bdi>{issue.excerpt}</bdi>}
        </span>
      </button>
      <p id={`${id}-why`}>
        <span>{issue.message}</span>{' '}
        {issue.wcag.length > 0 && (
          <span className="quoin-checks__criteria">
            {/* translators: %s is one or more success criteria, such as 1.1.1. */}
            {sprintf(__('WCAG %s', 'quoin'), issue.wcag.join(', '))}
          </span>
        )}
      </p>
      {asked?.field && (
        <FixField
          field={asked.field}
          onApply={(text) => {
            setAsking(undefined);
            applyFix(editor, issue, asked, text);
          }}
          onCancel={() => setAsking(asking && { ...asking, isOpen: false })}
        />
      )}
      {!asked && fixes.length > 0 && (
        <div className="quoin-checks__fixes">
          {fixes.map((fix, index) => (
            <Button
              key={index}
              ref={index === asking?.index ? opener : undefined}
              size="small"
              aria-describedby={`${id}-title ${id}-where`}
              onClick={() => (fix.field ? setAsking({ index, isOpen: true }) : applyFix(editor, issue, fix))}
            >
              {fix.label}
            </Button>
          ))}
        </div>
      )}
    </li>
  );
}
