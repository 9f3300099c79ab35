'use client';
import { Check, CircleAlert, Ellipsis, X } from 'lucide-react';
import type { KeyboardEvent, RefObject } from 'react';
import { hasFocusWithin } from '../../a11y/active-element.js';
import { inlineStep } from '../../a11y/direction.js';
import { ringAfterKey } from '../../a11y/ring-after-key.js';
import { sprintf } from '../../i18n/sprintf.js';
import type { Translator } from '../../i18n/translate.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { Icon } from '../icon/icon.js';
import type { TokenItem } from './tokens.js';

interface TokenListProps {
  tokens: readonly TokenItem[];
  isBorderless?: boolean;
  removeLabel?: string;
  display(token: string): string;
  inputRef: RefObject<HTMLInputElement | null>;
  /** Without it, the tokens cannot be removed. */
  onRemove?: (token: string) => void;
}

const ICONS = { error: CircleAlert, validating: Ellipsis, success: Check };

/** A token's text, with all that its icon and its title show. */
export function describeToken(
  { _x }: Translator,
  { value, status, title }: TokenItem,
  display: TokenListProps['display'],
): string {
  const state =
    status &&
    {
      error: _x('not valid', 'state of an item', 'quoin'),
      validating: _x('being checked', 'state of an item', 'quoin'),
      success: _x('valid', 'state of an item', 'quoin'),
    }[status];
  const notes = [state, title].filter(Boolean).join(': ');
  return notes ? `${display(value)} (${notes})` : display(value);
}

/** The remove buttons of the tokens that stand before an input. */
export const findTokenButtons = (input: HTMLElement | null) => [
  ...(input?.parentElement?.querySelectorAll('button') ?? []),
];

/** A field's tokens. They are no tab stops: the arrows reach their remove buttons from the input. */
export function TokenList({
  tokens,
  isBorderless,
  removeLabel,
  display,
  inputRef,
  onRemove,
}: TokenListProps) {
  const i18n = useI18n();
  const { __ } = i18n;
  /** The input comes after the last token. */
  const focusAt = (index: number) =>
    (findTokenButtons(inputRef.current)[Math.max(index, 0)] ?? inputRef.current)?.focus(ringAfterKey());

  function remove(token: string, neighbour: number) {
    focusAt(neighbour);
    onRemove?.(token);
  }

  function handleKeyDown(event: KeyboardEvent<HTMLElement>, token: string, index: number) {
    const { key } = event;
    if (event.defaultPrevented || event.metaKey || event.ctrlKey !== event.altKey) return;
    const step = inlineStep(key, event.currentTarget);
    if (step) focusAt(index + step);
    else if (key === 'Home') focusAt(0);
    else if (key === 'End') focusAt(tokens.length);
    else if (key === 'Delete') remove(token, index + 1);
    else if (key === 'Backspace') remove(token, index > 0 ? index - 1 : 1);
    // Not prevented, so that the character lands in the input.
    else return /^\S$/u.test(key) ? focusAt(tokens.length) : undefined;
    event.preventDefault();
  }

  function nameButton(item: TokenItem, index: number) {
    const text = describeToken(i18n, item, display);
    if (removeLabel) return `${removeLabel}: ${text}`;
    // translators: 1: an item, such as a tag. 2: its place. 3: the number of items.
    return sprintf(__('Remove %1$s (%2$d of %3$d)', 'quoin'), text, index + 1, tokens.length);
  }

  return (
    // eslint-disable-next-line jsx-a11y/no-redundant-roles -- Safari drops the role of a list that has no bullets.
    <ul role="list" className="quoin-form-token-field__tokens">
      {tokens.map(({ value: token, status, title, onMouseEnter, onMouseLeave }, index) => (
        <li
          key={token}
          {...{ title, onMouseEnter, onMouseLeave }}
          className="quoin-form-token-field__token"
          data-status={status}
          data-variant={isBorderless ? 'borderless' : undefined}
        >
          {status && Object.hasOwn(ICONS, status) && (
            <Icon icon={ICONS[status]} size={14} className="quoin-form-token-field__status" />
          )}
          <bdi className="quoin-form-token-field__text">{display(token)}</bdi>
          {onRemove && (
            <button
              type="button"
              tabIndex={-1}
              aria-label={nameButton({ value: token, status, title }, index)}
              className="quoin-focusable quoin-listbox-field__remove"
              onClick={({ currentTarget }) =>
                remove(token, hasFocusWithin(currentTarget) ? index + 1 : tokens.length)
              }
              onKeyDown={(event) => handleKeyDown(event, token, index)}
            >
              <Icon icon={X} size={14} />
            </button>
          )}
        </li>
      ))}
    </ul>
  );
}
