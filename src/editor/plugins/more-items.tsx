'use client';
import { Fragment } from 'react';
import { __ } from '../../i18n/index.js';
import { MenuGroup, MenuItem } from '../../index.js';
import { useFills } from './fills.js';
import { useSidebars } from './sidebar-controls.js';

/** The plugins' part of the "More tools" menu: every sidebar, then their own items. */
export function PluginMoreItems() {
  const sidebars = useSidebars();
  const items = useFills('moreItems');
  if (sidebars.length + items.length === 0) return null;
  return (
    <MenuGroup label={__('Plugins', 'quoin')}>
      {sidebars.map(({ key, title, isOpen, props }) => (
        <MenuItem key={key} {...props} role="menuitemcheckbox" isSelected={isOpen}>
          {title}
        </MenuItem>
      ))}
      {items.map(({ key, fill }) => (
        <Fragment key={key}>{fill}</Fragment>
      ))}
    </MenuGroup>
  );
}
