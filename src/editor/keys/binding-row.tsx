'use client';
import { Ban, RotateCcw } from 'lucide-react';
import { useId, useRef, useState, type KeyboardEvent } from 'react';
import { __, sprintf } from '../../i18n/index.js';
import { Button, displayShortcut, readShortcut, speak } from '../../index.js';
import type { Command } from '../commands/command.js';
import { useEditor } from '../context.js';
import { findConflicts, isRebound, rebind } from './bindings.js';
import { refuseShortcut } from './shortcut-rules.js';

type Stage =
  | { name: 'resting'; message?: undefined }
  | { name: 'recording'; message: string; isRefusal?: boolean }
  | { name: 'conflict'; message: string; keys: readonly string[] };

const RESTING: Stage = { name: 'resting' };

const listKeys = (keys: readonly string[]) => keys.map((key) => displayShortcut(key)).join(', ');

/** A command in the help dialog, whose keys can be changed, switched off and reset. */
export function BindingRow({ command }: { command: Command }) {
  const editor = useEditor();
  const [stage, setStage] = useState<Stage>(RESTING);
  const recorder = useRef<HTMLButtonElement>(null);
  const messageId = useId();
  const { label, keys, defaultKeys = [] } = command;

  function enter(next: Stage) {
    setStage(next);
    speak(next.message ?? '', 'assertive');
  }

  // The button that was pressed may be about to go.
  function rest() {
    recorder.current?.focus();
    setStage(RESTING);
  }

  function bind(next: readonly string[]) {
    rest();
    rebind(editor, command, next);
    // translators: 1 is a command and 2 its shortcuts.
    if (next.length > 0) speak(sprintf(__('%1$s is now %2$s.', 'quoin'), label, listKeys(next)));
    // translators: %s is a command.
    else speak(sprintf(__('%s now has no shortcut.', 'quoin'), label));
  }

  function propose(next: readonly string[]) {
    const conflicts = findConflicts(editor, command, next).map((other) =>
      // translators: 1 is a shortcut and 2 a command.
      sprintf(__('%1$s is the shortcut for “%2$s”.', 'quoin'), displayShortcut(other.key), other.label),
    );
    if (conflicts.length === 0) bind(next);
    else setStage({ name: 'conflict', keys: next, message: conflicts.join(' ') });
  }

  function cancelOnEscape(event: KeyboardEvent) {
    if (event.key !== 'Escape' || stage === RESTING) return;
    event.preventDefault();
    event.stopPropagation();
    rest();
    speak(__('Shortcut not changed.', 'quoin'));
  }

  function record(event: KeyboardEvent) {
    if (stage.name !== 'recording' || event.key === 'Escape') return cancelOnEscape(event);
    // Tab still leaves, so that recording is no trap.
    if (event.key === 'Tab') return;
    event.preventDefault();
    event.stopPropagation();
    if (event.repeat) return;
    const shortcut = readShortcut(event);
    const message = shortcut
      ? refuseShortcut(shortcut, defaultKeys)
      : event.key.length === 1 && __('Those keys type a character. Choose others.', 'quoin');
    if (message) enter({ name: 'recording', message, isRefusal: true });
    else if (shortcut) propose([shortcut]);
  }

  const none = defaultKeys.length > 0 ? __('Off', 'quoin') : __('Not set', 'quoin');
  const shown = stage.name === 'recording' ? __('Press keys…', 'quoin') : listKeys(keys) || none;
  const small = { size: 'small', onKeyDown: cancelOnEscape } as const;

  return (
    <li className="quoin-keys__row" data-stage={stage.name}>
      <span className="quoin-keys__label">{label}</span>
      <span className="quoin-keys__controls">
        <Button
          ref={recorder}
          size="small"
          variant="tertiary"
          className="quoin-keys__recorder"
          // translators: 1 is a command and 2 its shortcuts.
          aria-label={sprintf(__('%1$s: %2$s. Change shortcut', 'quoin'), label, shown)}
          onClick={() => {
            // Safari does not focus a button on click.
            recorder.current?.focus();
            if (stage.name === 'recording') return;
            enter({ name: 'recording', message: __('Press the new shortcut, or Esc to cancel.', 'quoin') });
          }}
          onKeyDown={record}
          onBlur={() => setStage((now) => (now.name === 'recording' ? RESTING : now))}
        >
          {stage.name === 'recording' || keys.length === 0
            ? shown
            : keys.map((key, index) => (
                <kbd key={key} dir="ltr" translate="no">
                  {displayShortcut(key)}
                  {index < keys.length - 1 && ' '}
                </kbd>
              ))}
        </Button>
        {isRebound(command) && (
          <Button
            {...small}
            icon={RotateCcw}
            // translators: %s is a command.
            label={sprintf(__('Reset shortcut for %s', 'quoin'), label)}
            onClick={() => propose(defaultKeys)}
          />
        )}
        {keys.length > 0 && (
          <Button
            {...small}
            icon={Ban}
            // translators: %s is a command.
            label={sprintf(__('Switch off shortcut for %s', 'quoin'), label)}
            onClick={() => bind([])}
          />
        )}
      </span>
      {stage.message && (
        <div
          className="quoin-keys__message"
          data-refusal={stage.name === 'recording' && stage.isRefusal ? '' : undefined}
        >
          <span id={messageId}>{stage.message}</span>
          {stage.name === 'conflict' && (
            <>
              <Button
                {...small}
                // eslint-disable-next-line jsx-a11y/no-autofocus -- It is the answer to the key just pressed.
                autoFocus
                variant="primary"
                aria-describedby={messageId}
                onClick={() => bind(stage.keys)}
              >
                {__('Use it here', 'quoin')}
              </Button>
              <Button {...small} onClick={rest}>
                {__('Cancel', 'quoin')}
              </Button>
            </>
          )}
        </div>
      )}
    </li>
  );
}
