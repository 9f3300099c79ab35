'use client';
import { createContext, forwardRef, useContext } from 'react';
import { MenuGroup, type MenuGroupProps } from './menu-group.js';
import { MenuItem, type ItemProps } from './menu-item.js';

export interface MenuRadioGroupProps extends Omit<MenuGroupProps, 'onChange'> {
  /** The value of the chosen item. */
  value: string | undefined;
  /** Called with the value of the item that was chosen. */
  onChange?: (value: string) => void;
}

const ChoiceContext = /* @__PURE__ */ createContext<Pick<MenuRadioGroupProps, 'value' | 'onChange'> | null>(
  null,
);

/** A group of `MenuRadioItem`s, one of which is chosen. */
export const MenuRadioGroup = /* @__PURE__ */ forwardRef<HTMLDivElement, MenuRadioGroupProps>(
  function MenuRadioGroup({ value, onChange, ...rest }, ref) {
    return (
      <ChoiceContext.Provider value={{ value, onChange }}>
        <MenuGroup {...rest} ref={ref} />
      </ChoiceContext.Provider>
    );
  },
);

export interface MenuRadioItemProps extends ItemProps {
  /** What the group's value becomes when this is chosen. */
  value: string;
}

/** One choice of a `MenuRadioGroup`. */
export const MenuRadioItem = /* @__PURE__ */ forwardRef<HTMLButtonElement, MenuRadioItemProps>(
  function MenuRadioItem({ value, onClick, ...rest }, ref) {
    const choice = useContext(ChoiceContext);
    if (!choice)
      throw new Error('A MenuRadioItem has no value to set outside a MenuRadioGroup. Put it in one.');
    return (
      <MenuItem
        {...rest}
        ref={ref}
        role="menuitemradio"
        isSelected={choice.value === value}
        onClick={(event) => {
          onClick?.(event);
          choice.onChange?.(value);
        }}
      />
    );
  },
);
