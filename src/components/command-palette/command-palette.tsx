'use client';
import { Search } from 'lucide-react';
import { forwardRef, useMemo, useState, type DialogHTMLAttributes } from 'react';
import { flushSync } from 'react-dom';
import { isComposingKey } from '../../a11y/composing-key.js';
import { useShortcutText } from '../../a11y/use-shortcut-text.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { classNames } from '../class-names.js';
import { Icon, type IconSource } from '../icon/icon.js';
import { withoutRepeats } from '../listbox/arrange.js';
import { Listbox } from '../listbox/listbox.js';
import { createSearch, type ListOption } from '../listbox/options.js';
import { useListbox } from '../listbox/use-listbox.js';
import { Modal } from '../modal/modal.js';

export interface PaletteCommand extends Omit<ListOption, 'value'> {
  /** What identifies it. */
  id: string;
  /** An icon before the label. */
  icon?: IconSource;
  /** A shortcut to show, such as "Mod+D". The palette does not listen for it. */
  shortcut?: string;
  /** Called once the palette has closed and focus is back where it was. */
  run(): void;
}

export interface CommandPaletteProps extends Omit<
  DialogHTMLAttributes<HTMLDialogElement>,
  'open' | 'onToggle' | 'children' | 'role'
> {
  /** What it offers, each `{ id, label, run, icon?, shortcut?, group?, keywords?, disabled? }`. */
  commands: readonly PaletteCommand[];
  /** Called on Escape, on a click outside, and before a command runs. Unmount it to close it. */
  onRequestClose: () => void;
  /** Its name. Default: "Commands". */
  title?: string;
  /** The name and the hint of its search field. Default: "Search commands". */
  placeholder?: string;
}

function CommandContent({ label, icon, shortcut }: PaletteCommand) {
  const keys = useShortcutText(shortcut);
  return (
    <>
      {icon && <Icon icon={icon} />}
      <span className="quoin-listbox__label">{label}</span>
      {/* Part of the name, since few screen readers say the `aria-keyshortcuts` of an active option. */}
      {keys.display && (
        <kbd translate="no" className="quoin-command-palette__shortcut">
          {keys.display}
        </kbd>
      )}
    </>
  );
}

/**
 * A dialog for finding a command by its label or keywords and running it. It is open for as long as it is mounted.
 * Focus is back where it was before a command runs, so the command can act on it, move it or open another dialog.
 */
export const CommandPalette = /* @__PURE__ */ forwardRef<HTMLDialogElement, CommandPaletteProps>(
  function CommandPalette({ commands, onRequestClose, title, placeholder, className, ...rest }, ref) {
    const { __ } = useI18n();
    const placeholderText = placeholder ?? __('Search commands', 'quoin');
    const titleText = title ?? __('Commands', 'quoin');
    const [query, setQuery] = useState('');
    const [isDone, setDone] = useState(false);
    const search = useMemo(
      () =>
        createSearch(withoutRepeats(commands.map((command) => ({ ...command, value: command.id, command })))),
      [commands],
    );
    const list = useListbox({
      options: useMemo(() => search(query), [search, query]),
      query,
      isOpen: !isDone,
      activateFirst: true,
      onChoose({ command }) {
        // It takes its own dialog away, since the page is inert until then and the owner may be slow to.
        flushSync(() => {
          setDone(true);
          onRequestClose();
        });
        // The dialog's return of focus is already in this queue.
        queueMicrotask(() => command.run());
      },
    });

    if (isDone) return null;
    return (
      <Modal
        {...rest}
        ref={ref}
        title={titleText}
        hideHeader
        onRequestClose={onRequestClose}
        className={classNames('quoin-command-palette', className)}
      >
        <div className="quoin-command-palette__search">
          <Icon icon={Search} />
          <input
            {...list.ownerProps}
            type="text"
            aria-label={placeholderText}
            placeholder={placeholderText}
            autoComplete="off"
            autoCapitalize="none"
            spellCheck={false}
            enterKeyHint="go"
            className="quoin-input-box__input"
            value={query}
            onChange={(event) => setQuery(event.target.value)}
            onKeyDown={(event) =>
              event.defaultPrevented || isComposingKey(event.nativeEvent) || list.handleKey(event)
            }
          />
        </div>
        {list.message ? (
          <div className="quoin-listbox__message">{list.message}</div>
        ) : (
          <Listbox
            state={list}
            aria-label={titleText}
            renderOption={({ command }) => <CommandContent {...command} />}
          />
        )}
      </Modal>
    );
  },
);
