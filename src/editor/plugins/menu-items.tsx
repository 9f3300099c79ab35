'use client';
import { Fragment, useContext, useMemo, type MouseEvent, type ReactElement, type ReactNode } from 'react';
import { useLatest } from '../../a11y/use-latest.js';
import { isSafeUrl } from '../../html/url.js';
import { MenuGroup, MenuItem, type IconSource } from '../../index.js';
import { useEditor } from '../context.js';
import { getSelectedBlocks } from '../state/selection.js';
import { Contained, OwnerBoundary } from './containment.js';
import { useFill, useFills } from './fills.js';
import { callContained, OwnerContext } from './plugin-context.js';
import { useProjectedIcon, useProjection } from './projection.js';

interface ItemOptions {
  /** An icon before the text. Default: the plugin's. */
  icon?: IconSource;
  /** A second line, which describes the item. Default: none. */
  info?: string;
  /** Turns the item off. Default: false. */
  disabled?: boolean;
  /** What kind of item it is. Default: "menuitem". */
  role?: 'menuitem' | 'menuitemcheckbox' | 'menuitemradio';
  /** Whether it shows a check mark, with one of the other roles. Default: false. */
  isSelected?: boolean;
  /** Called when it is chosen, once the menu has given focus back. */
  onClick?: (event: MouseEvent<HTMLButtonElement>) => unknown;
}

/** The item is the menu's own child, so that the menu's keys reach it. Only its text and icon come by portal. */
function useItem(
  text: ReactNode,
  options: ItemOptions & { href?: string; target?: string },
): [ReactElement, ReactNode] {
  const { info, disabled, role, isSelected, href, target } = options;
  const owner = useContext(OwnerContext);
  const [label, labelPortals] = useProjection('span', text);
  const [icon, iconPortals] = useProjectedIcon(options.icon);
  const onClick = useLatest(options.onClick);
  const item = useMemo(
    () => (
      <OwnerBoundary owner={owner}>
        <MenuItem
          {...{ icon, info, disabled, role, isSelected, href, target }}
          onClick={(event) => callContained(owner, () => onClick.current?.(event))}
        >
          {label}
        </MenuItem>
      </OwnerBoundary>
    ),
    [owner, label, icon, info, disabled, role, isSelected, href, target, onClick],
  );
  const portals = (
    <>
      {labelPortals}
      {iconPortals}
    </>
  );
  return [item, portals];
}

export interface PluginMoreMenuItemProps extends ItemOptions {
  /** The item's text. */
  children: ReactNode;
  /** An address that choosing it goes to. Default: none. */
  href?: string;
  /** With `href`: where it opens, such as "_blank". Default: this window. */
  target?: string;
}

function MoreItem({ children, ...options }: PluginMoreMenuItemProps) {
  const { href } = options;
  if (href !== undefined && !isSafeUrl(href))
    throw new TypeError(`<PluginMoreMenuItem> cannot lead to "${href}". Use a web address, or onClick.`);

  const [item, portals] = useItem(children, options);
  useFill('moreItems', item);
  return portals;
}

/** Adds an item to the header's "More tools" menu. */
export function PluginMoreMenuItem(props: PluginMoreMenuItemProps) {
  return (
    <Contained title={props.children}>
      <MoreItem {...props} />
    </Contained>
  );
}

export interface PluginBlockSettingsMenuItemProps extends ItemOptions {
  /** The item's text. */
  label: ReactNode;
  /** It shows only while every selected block is of one of these types. Default: all types. */
  allowedBlocks?: readonly string[];
}

function BlockItem({ label, allowedBlocks, ...options }: PluginBlockSettingsMenuItemProps) {
  if (allowedBlocks != null && !Array.isArray(allowedBlocks))
    throw new TypeError('<PluginBlockSettingsMenuItem> takes a list of block names as "allowedBlocks".');
  const [item, portals] = useItem(label, options);
  const fill = useMemo(() => ({ item, allowedBlocks }), [item, allowedBlocks]);
  useFill('blockItems', fill);
  return portals;
}

/** Adds an item to the options menu of the selected blocks, in the block toolbar and in the list view. */
export function PluginBlockSettingsMenuItem(props: PluginBlockSettingsMenuItemProps) {
  return (
    <Contained title={props.label}>
      <BlockItem {...props} />
    </Contained>
  );
}

export function PluginBlockItems() {
  const selected = getSelectedBlocks(useEditor().state);
  const fills = useFills('blockItems').filter(({ fill: { allowedBlocks } }) =>
    selected.every(({ name }) => allowedBlocks?.includes(name) ?? true),
  );
  if (fills.length === 0) return null;
  return (
    <MenuGroup>
      {fills.map(({ key, fill }) => (
        <Fragment key={key}>{fill.item}</Fragment>
      ))}
    </MenuGroup>
  );
}
