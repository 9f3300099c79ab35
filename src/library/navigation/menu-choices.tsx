'use client';
import { Plus } from 'lucide-react';
import { useEffect, useState } from 'react';
import { messageOf } from '../../blocks/message-of.js';
import { useHost } from '../../editor/context.js';
import { useCan, useRecordList } from '../../editor/stored/use-records.js';
import { __, sprintf } from '../../i18n/index.js';
import {
  MenuGroup,
  MenuItem,
  MenuRadioGroup,
  MenuRadioItem,
  ToolbarButton,
  ToolbarDropdownMenu,
  DropdownMenu,
} from '../../index.js';
import type { ClassicMenu } from '../../storage/index.js';
import type { Chooser } from './chooser.js';

function useClassicMenus() {
  const storage = useHost('storage');
  const [state, setState] = useState<{ menus: readonly ClassicMenu[]; error?: string }>({ menus: [] });
  useEffect(() => {
    void (async () => {
      try {
        setState({ menus: (await storage?.listClassicMenus?.()) ?? [] });
      } catch (error) {
        setState({ menus: [], error: messageOf(error) });
      }
    })();
  }, [storage]);
  return state;
}

/** The items of a menu that picks the block's menu. The lists are asked for each time that it opens. */
function MenuChoices({ chooser, current }: { chooser: Chooser; current?: number }) {
  const { records, isLoading, error } = useRecordList('menu');
  const classic = useClassicMenus();
  const canCreate = useCan(chooser.cache) !== false;
  const failure = error ?? classic.error;
  return (
    <>
      <MenuGroup>
        <MenuItem icon={Plus} disabled={!canCreate} onClick={() => chooser.create()}>
          {canCreate
            ? __('Create a new menu', 'quoin')
            : __('You do not have permission to create menus', 'quoin')}
        </MenuItem>
        {isLoading && <MenuItem disabled>{__('Loading…', 'quoin')}</MenuItem>}
        {failure !== undefined && (
          <MenuItem disabled>
            {/* translators: %s is an error message. */}
            {sprintf(__('Some menus could not be listed. %s', 'quoin'), failure)}
          </MenuItem>
        )}
      </MenuGroup>
      {records.length > 0 && (
        <MenuRadioGroup
          label={__('Menus', 'quoin')}
          value={String(current)}
          onChange={(id) => chooser.choose(Number(id))}
        >
          {records.map(({ id, title }) => (
            <MenuRadioItem key={id} value={String(id)}>
              {title || __('Untitled', 'quoin')}
            </MenuRadioItem>
          ))}
        </MenuRadioGroup>
      )}
      {canCreate && classic.menus.length > 0 && (
        <MenuGroup label={__('Copy a classic menu', 'quoin')}>
          {classic.menus.map((menu) => (
            <MenuItem key={menu.id} info={menu.locations?.join(', ')} onClick={() => chooser.create(menu)}>
              {menu.name}
            </MenuItem>
          ))}
        </MenuGroup>
      )}
    </>
  );
}

interface ToolbarChooserProps {
  chooser: Chooser;
  current?: number;
  /** Whether the block's links are in the post. */
  hasOwnItems: boolean;
}

export function ToolbarChooser({ chooser, current, hasOwnItems }: ToolbarChooserProps) {
  const canCreate = useCan(chooser.cache) !== false;
  return (
    <>
      {hasOwnItems && canCreate && (
        <ToolbarButton isBusy={chooser.isBusy} onClick={chooser.storeItems}>
          {__('Store as a menu', 'quoin')}
        </ToolbarButton>
      )}
      <ToolbarDropdownMenu text={__('Choose a menu', 'quoin')}>
        <MenuChoices chooser={chooser} current={current} />
      </ToolbarDropdownMenu>
    </>
  );
}

const takeFocus = (button: HTMLElement | null) => button?.focus({ preventScroll: true });

/** With `isPressed`, it takes over from a button that was pressed: it has the focus, and is open. */
export function PlaceholderChooser({ chooser, isPressed }: { chooser: Chooser; isPressed: boolean }) {
  return (
    <DropdownMenu
      ref={isPressed ? takeFocus : undefined}
      text={__('Choose a menu', 'quoin')}
      defaultOpen={isPressed}
    >
      <MenuChoices chooser={chooser} />
    </DropdownMenu>
  );
}
