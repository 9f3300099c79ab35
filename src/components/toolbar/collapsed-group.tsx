'use client';
import { useEffect, useState, type ComponentType } from 'react';
import type { MenuPopupProps } from '../dropdown-menu/menu-popup.js';
import { useMenuButton, type MenuButtonProps } from '../dropdown-menu/use-menu-button.js';

/** The button of a collapsed `ToolbarGroup`. It fetches its menu as it mounts, so other toolbars need not bundle one. */
export function CollapsedGroup(props: MenuButtonProps) {
  const [Popup, setPopup] = useState<ComponentType<MenuPopupProps>>();
  useEffect(() => {
    import('../dropdown-menu/menu-popup.js').then(
      ({ MenuPopup }) => setPopup(() => MenuPopup),
      // To the nearest error boundary, as with `React.lazy`.
      (error) =>
        setPopup(() => {
          throw error;
        }),
    );
  }, []);
  return useMenuButton(
    { ...props, toggleProps: { variant: 'tertiary', accessibleWhenDisabled: true, ...props.toggleProps } },
    undefined,
    Popup,
  );
}
