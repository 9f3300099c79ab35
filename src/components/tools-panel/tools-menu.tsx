'use client';

import { speak } from '../../a11y/speak.js';
import { sprintf } from '../../i18n/sprintf.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { MenuGroup } from '../dropdown-menu/menu-group.js';
import { MenuCheckboxItem, MenuItem } from '../dropdown-menu/menu-item.js';
import type { ResetAllFilter, Tool } from './tools-context.js';

interface ToolsMenuProps {
  label: string;
  tools: readonly Tool[];
  resetAll: ((filters: ResetAllFilter[]) => void) | undefined;
}

const inPageOrder = (a: Tool, b: Tool) =>
  a.element.compareDocumentPosition(b.element) & a.element.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

/** The items of a `ToolsPanel`'s menu. */
export function ToolsMenu({ label, tools, resetAll }: ToolsMenuProps) {
  const { __ } = useI18n();
  const sorted = [...tools].sort(inPageOrder);
  const fixed = sorted.filter(({ isOptional }) => !isOptional);
  const optional = sorted.filter(({ isOptional }) => isOptional);
  // translators: %s is the title of a panel, such as "Typography", or the name of a setting.
  const sayReset = (name: string) => speak(sprintf(__('%s reset.', 'quoin'), name));

  function deselect(tool: Tool) {
    tool.actions.current.deselect();
    if (tool.hasValue) sayReset(tool.label);
  }

  function resetEverything() {
    resetAll?.(sorted.flatMap(({ actions }) => actions.current.resetAllFilter ?? []));
    for (const { actions, hasValue } of sorted) {
      actions.current.close();
      if (!resetAll && hasValue) actions.current.onDeselect?.();
    }
    sayReset(label);
  }

  return (
    <>
      {fixed.length > 0 && (
        <MenuGroup>
          {fixed.map((tool, index) => (
            <MenuItem key={index} disabled={!tool.hasValue} onClick={() => deselect(tool)}>
              {/* translators: %s is the name of a setting, such as "Padding". */}
              {sprintf(__('Reset %s', 'quoin'), tool.label)}
            </MenuItem>
          ))}
        </MenuGroup>
      )}
      {optional.length > 0 && (
        <MenuGroup>
          {optional.map((tool, index) => (
            <MenuCheckboxItem
              key={index}
              closeOnClick={false}
              checked={tool.isShown}
              onChange={(checked) => (checked ? tool.actions.current.show() : deselect(tool))}
            >
              {tool.label}
            </MenuCheckboxItem>
          ))}
        </MenuGroup>
      )}
      <MenuGroup>
        <MenuItem
          disabled={!tools.some(({ hasValue, isOptional, isShown }) => hasValue || (isOptional && isShown))}
          onClick={resetEverything}
        >
          {__('Reset all', 'quoin')}
        </MenuItem>
      </MenuGroup>
    </>
  );
}
