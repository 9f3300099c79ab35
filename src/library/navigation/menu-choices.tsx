'use client';
import { Plus } from 'lucide-react';
import { useEffect, useState } from 'react';
import { messageOf } from '../../blocks/validate.js';
import { useEditor, useHost } from '../../editor/context.js';
import type { RecordCache } from '../../editor/stored/record-cache.js';
import { useCan, useRecordList } from '../../editor/stored/use-records.js';
import { __, sprintf } from '../../i18n/index.js';
import { MenuGroup, MenuItem, MenuRadioGroup, MenuRadioItem, speak } from '../../index.js';
import type { ClassicMenu } from '../../storage/index.js';
import { chooseMenu, fromClassicItems } from './menu-edits.js';
import { nameMenu } from './use-first-edit.js';

export interface Chooser {
  cache: RecordCache;
  isBusy: boolean;
  choose(id: number): void;
  /** Makes an empty menu, or a copy of a classic one, and shows it. */
  create(classic?: ClassicMenu): void;
}

export function useChooser(clientId: string, cache: RecordCache | undefined): Chooser | undefined {
  const editor = useEditor();
  const [isBusy, setBusy] = useState(false);
  if (!cache) return undefined;
  const choose = (id: number) => void editor.edit(chooseMenu(editor.state, clientId, id));

  const create = async (classic?: ClassicMenu) => {
    if (isBusy) return;
    setBusy(true);
    try {
      const { registry } = editor.state;
      const content = registry.serialize(fromClassicItems(registry, classic?.items ?? []));
      const { id, title } = await cache.create({ title: await nameMenu(cache, classic?.name), content });
      choose(id);
      // translators: %s is the name of a menu.
      speak(sprintf(__('Menu “%s” created.', 'quoin'), title));
    } catch (error) {
      // translators: %s is an error message.
      editor.notify(sprintf(__('The menu could not be created. %s', 'quoin'), messageOf(error)), {
        status: 'error',
        actions: [{ label: __('Try again', 'quoin'), onClick: () => void create(classic) }],
      });
    }
    setBusy(false);
  };
  return { cache, isBusy, choose, create: (classic) => void create(classic) };
}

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
export function MenuChoices({ chooser, current }: { chooser: Chooser; current?: number }) {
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
