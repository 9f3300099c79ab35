'use client';
import {
  forwardRef,
  useEffect,
  useId,
  useMemo,
  useRef,
  useState,
  type ClipboardEvent,
  type KeyboardEvent,
  type ReactElement,
  type RefAttributes,
} from 'react';
import { hasFocusWithin } from '../../a11y/active-element.js';
import { inlineStep } from '../../a11y/direction.js';
import { useIsInDisabledFieldset } from '../../a11y/disabled-fieldset.js';
import { ringAfterKey } from '../../a11y/ring-after-key.js';
import { speak } from '../../a11y/speak.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { sprintf } from '../../i18n/sprintf.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { useFieldValue } from '../base-control/use-field-value.js';
import { useDraftReset } from '../base-control/use-form-reset.js';
import { useRegisterCheck } from '../base-control/use-register-check.js';
import { classNames } from '../class-names.js';
import { ListboxField, type ListboxInputProps } from '../listbox/listbox-field.js';
import { useFoundOptions } from '../listbox/use-found-options.js';
import { useListbox } from '../listbox/use-listbox.js';
import { describeAddition, separatorFor, sortTokens } from './add-tokens.js';
import { describeToken, findTokenButtons, TokenList } from './token-list.js';
import { itemOf, type TokenItem, type TokenMessages } from './tokens.js';

export interface FormTokenFieldProps<Token extends string | TokenItem = string> extends ListboxInputProps {
  /** The tokens, if the owner keeps them. Each is a text, or `{ value, status, title, onMouseEnter, onMouseLeave }`. */
  value?: readonly Token[];
  /** The tokens at first, and after its form is reset. Default: the first `value`, or none. */
  defaultValue?: readonly Token[];
  /** Called with all the tokens, each time that some are added or removed. New ones are texts, and objects come back as they were. */
  onChange?: (tokens: ([Token] extends [string] ? string : Token | string)[]) => void;
  /** Tokens to offer, which typing narrows unless they were fetched for `onInputChange`. Default: none. */
  suggestions?: readonly string[];
  /** The most suggestions to show. Default: no limit. */
  maxSuggestions?: number;
  /** The most tokens that it holds. Default: no limit. */
  maxLength?: number;
  /** Says why a token cannot be added, or gives nothing if it can. Refused text stays in the input, and blocks its form. */
  validate?: (token: string) => string | null | undefined | false;
  /** Turns typed or pasted text, already trimmed, into a token. Default: the text itself. */
  saveTransform?: (text: string) => string;
  /** Turns a token or a suggestion into the text to show. Default: the token itself. */
  displayTransform?: (token: string) => string;
  /** Called with the input's text as it changes, for fetching suggestions. */
  onInputChange?: (text: string) => void;
  /** Whether a space ends a token, as a comma does. Default: false. */
  tokenizeOnSpace?: boolean;
  /** Whether leaving the field adds its text. Otherwise a form asks for that before it is sent. Default: false. */
  tokenizeOnBlur?: boolean;
  /** Shows the tokens as plain text, with no box. Default: false. */
  isBorderless?: boolean;
  /** Your own words for screen readers: `{ added, removed, remove }`. Default: sentences that name the token. */
  messages?: TokenMessages;
}

const none: string[] = [];
const asItIs = (text: string) => text;

/**
 * A labelled field for a list of short texts, such as tags or addresses. They are typed, chosen from suggestions or
 * pasted many at once, and each is held once, whatever its case. A form gets one entry for each. The ref and any other
 * props go to its `<input>`.
 */
export const FormTokenField = /* @__PURE__ */ forwardRef<
  HTMLInputElement,
  FormTokenFieldProps<string | TokenItem>
>(function FormTokenField(
  {
    value,
    defaultValue,
    onChange,
    suggestions = none,
    maxSuggestions,
    maxLength,
    validate,
    saveTransform = asItIs,
    displayTransform: display = asItIs,
    onInputChange,
    tokenizeOnSpace,
    tokenizeOnBlur,
    isBorderless,
    messages,
    help,
    className,
    ...rest
  },
  ref,
) {
  const i18n = useI18n();
  const { __ } = i18n;
  useRegisterCheck(onChange);
  const inputRef = useRef<HTMLInputElement>(null);
  const summaryId = useId();
  const [held, setTokens] = useFieldValue<readonly (string | TokenItem)[]>(
    inputRef,
    { value, defaultValue, onChange: (next) => onChange?.([...next]) },
    none,
  );
  const byText = useMemo(() => new Map(held.map((token) => [itemOf(token).value, token])), [held]);
  const tokens = useMemo(() => [...byText.keys()], [byText]);
  const kept = [...byText.values()];
  const [text, setText] = useState('');
  const [fault, setFault] = useState<string>();
  // A screen reader repeats a description that changes, so once editing starts the tokens are left out of it.
  const [isEdited, setEdited] = useState(false);
  const [wantsOpen, setOpen] = useState(false);
  const isEditable = !useIsInDisabledFieldset(inputRef) && !rest.disabled && !rest.readOnly;
  if (wantsOpen && !isEditable) setOpen(false);
  const separator = separatorFor(tokenizeOnSpace);

  // Text that was refused stands before what is being typed.
  const earlier = text.split(separator);
  const query = earlier.pop() ?? '';

  const offered = useMemo(
    () => suggestions.map((token) => ({ value: token, label: display(token) })),
    [suggestions, display],
  );
  const { found } = useFoundOptions(offered, query, { tellsOwner: Boolean(onInputChange) });
  const options = useMemo(
    () => found.filter(({ value }) => !byText.has(value)).slice(0, maxSuggestions),
    [found, byText, maxSuggestions],
  );
  const list = useListbox({
    options,
    query,
    // Text that matches nothing is still a good token, so there is no "No results".
    isOpen: wantsOpen && options.length > 0,
    onChoose: (option) => add([...toTokens(earlier), option.value], ''),
  });

  const leftOver = text.trim() && (fault ?? __('Press Enter to add this text, or delete it.', 'quoin'));
  useEffect(() => inputRef.current?.setCustomValidity(leftOver), [leftOver]);

  function show(next: string, reason?: string) {
    setText(next);
    setFault(reason);
    setOpen(false);
    if (next !== text) onInputChange?.(next);
  }
  useDraftReset(inputRef, () => show(''));

  function edit(next: readonly (string | TokenItem)[]) {
    const box = inputRef.current?.parentElement;
    setEdited(Boolean(box && hasFocusWithin(box)));
    setTokens(next);
  }

  const toTokens = (pieces: string[]) =>
    pieces.flatMap((piece) => (piece.trim() ? saveTransform(piece.trim()) : []));

  /** `unfinished` is what follows the last separator, if the texts ended with one. */
  function add(texts: string[], unfinished?: string) {
    const { added, repeated, refused, reason } = sortTokens(i18n, tokens, texts, {
      maxLength,
      suggestions,
      validate,
    });
    if (added.length > 0) edit([...kept, ...added]);
    speak(
      (added.length > 0 && messages?.added) ||
        describeAddition(i18n, added.map(display), repeated.map(display)),
    );
    // The field speaks an error only as it appears.
    if (reason && reason === fault) speak(reason);
    // The comma stays after refused text, or what is typed next would join it.
    const comma = refused.length > 0 && unfinished !== undefined ? ',' : '';
    show(refused.join(', ') + comma + (comma ? unfinished : (unfinished?.trimStart() ?? '')), reason);
  }

  function addAll(whole: string) {
    const pieces = whole.split(separator);
    add(toTokens(pieces), pieces.at(-1)?.trim() ? undefined : '');
  }

  function remove(token: string) {
    edit(kept.filter((other) => itemOf(other).value !== token));
    setFault(undefined);
    // translators: %s is an item, such as a tag.
    speak(messages?.removed ?? sprintf(__('%s removed', 'quoin'), display(token)));
  }

  // By what was inserted and not by the key, which Android does not report.
  function type(next: string, inserted: string) {
    if (separator.test(inserted)) {
      const pieces = next.split(separator);
      const unfinished = pieces.pop();
      add(toTokens(pieces), unfinished);
    } else {
      const keepsRefused = earlier.length > 0 && next.startsWith(text.slice(0, text.length - query.length));
      show(next, keepsRefused ? fault : undefined);
      setOpen(next.trim() !== '');
    }
  }

  // An input turns the line breaks of pasted text into spaces.
  function handlePaste(event: ClipboardEvent<HTMLInputElement>) {
    rest.onPaste?.(event);
    const pasted = event.clipboardData.getData('text/plain');
    if (event.defaultPrevented || !isEditable || !separator.test(pasted)) return;
    event.preventDefault();
    const { selectionStart, selectionEnd } = event.currentTarget;
    addAll(text.slice(0, selectionStart ?? 0) + pasted + text.slice(selectionEnd ?? 0));
  }

  function handleOtherKey(event: KeyboardEvent<HTMLInputElement>) {
    const { key, currentTarget: input } = event;
    if (key === 'Tab' && list.active) return list.choose(list.active);
    const last = input.selectionEnd === 0 ? tokens.at(-1) : undefined;
    if (key === 'Enter' && text.trim()) addAll(text);
    // Backspace that is held down to clear the text stops at the tokens.
    else if (key === 'Backspace' && last !== undefined && !event.repeat) remove(last);
    else if (last !== undefined && !event.shiftKey && inlineStep(key, input) === -1)
      findTokenButtons(input).at(-1)?.focus(ringAfterKey());
    else return;
    event.preventDefault();
  }

  const hasTokens = tokens.length > 0;
  return (
    <ListboxField
      {...rest}
      className={classNames('quoin-form-token-field', className)}
      help={
        help !== undefined
          ? help
          : tokenizeOnSpace
            ? __('A comma, a space or Enter adds an item.', 'quoin')
            : __('A comma or Enter adds an item.', 'quoin')
      }
      error={fault ?? rest.error}
      placeholder={hasTokens ? undefined : rest.placeholder}
      required={rest.required && !hasTokens}
      aria-required={rest.required || rest['aria-required']}
      aria-describedby={classNames(hasTokens && !isEdited && summaryId, rest['aria-describedby'])}
      inputRef={useMergeRefs([ref, inputRef])}
      state={list}
      text={text}
      submits={tokens}
      onOpenChange={setOpen}
      onOtherKey={handleOtherKey}
      onPaste={handlePaste}
      onBlur={(event) => {
        rest.onBlur?.(event);
        setEdited(false);
      }}
      onChange={({ target, nativeEvent }) => {
        const { isComposing, inputType, data } = nativeEvent as InputEvent;
        // Autofill and scripts set the whole text, with no input type.
        type(target.value, isComposing ? '' : inputType ? (data ?? '') : target.value);
      }}
      onCompositionEnd={(event) => {
        rest.onCompositionEnd?.(event);
        type(event.currentTarget.value, event.data);
      }}
      onInputBlur={(input) => {
        // A visit to another window is not the end of a token.
        if (tokenizeOnBlur && text.trim() && !hasFocusWithin(input)) addAll(text);
        setOpen(false);
      }}
      before={
        hasTokens && (
          <TokenList
            tokens={kept.map(itemOf)}
            isBorderless={isBorderless}
            removeLabel={messages?.remove}
            display={display}
            inputRef={inputRef}
            onRemove={isEditable ? remove : undefined}
          />
        )
      }
      after={
        <span id={summaryId} hidden>
          {/* translators: %s is a list of items, such as tags. */}
          {hasTokens &&
            sprintf(
              __('Added: %s.', 'quoin'),
              kept.map((token) => describeToken(i18n, itemOf(token), display)).join(', '),
            )}
        </span>
      }
    />
  );
}) as <Token extends string | TokenItem = string>(
  props: FormTokenFieldProps<Token> & RefAttributes<HTMLInputElement>,
) => ReactElement;
