'use client';

import { forwardRef } from 'react';
import { Radio, useIsChosen, type RadioProps } from '../base-control/radio-group.js';
import { classNames, flag } from '../class-names.js';
import { Icon, type IconSource } from '../icon/icon.js';
import { Tooltip } from '../tooltip/tooltip.js';

export interface ToggleGroupControlOptionProps extends RadioProps {
  /** Its text, or with an icon its name and tooltip. */
  label: string;
  /** An icon to show in place of the text. */
  icon?: IconSource;
  /** A fuller name than the text, such as "Large" for "L". Default: the label. */
  'aria-label'?: string;
  /** Whether its name shows as a tooltip. Default: `true` with an icon or an `aria-label`. */
  showTooltip?: boolean;
  /** Turns it off. Default: `false`. */
  disabled?: boolean;
}

/** An arrow key clicks the radio that it reaches, and the `onClick` that a tooltip adds would hide it at once. */
const TooltipRadio = /* @__PURE__ */ forwardRef<
  HTMLInputElement,
  RadioProps & { onPress: RadioProps['onClick'] }
>(function TooltipRadio({ onPress, ...rest }, ref) {
  return <Radio {...rest} ref={ref} onClick={onPress} />;
});

/** One option of a `ToggleGroupControl`, as text or as an icon. The ref and any other props go to its `<input>`. */
export const ToggleGroupControlOption = /* @__PURE__ */ forwardRef<
  HTMLInputElement,
  ToggleGroupControlOptionProps
>(function ToggleGroupControlOption(
  { label, icon, showTooltip, className, style, 'aria-label': name = label, ...rest },
  ref,
) {
  const isChosen = useIsChosen(rest.value);
  return (
    <span
      className={classNames('quoin-toggle-group__option', className)}
      style={style}
      hidden={rest.hidden}
      data-checked={flag(isChosen)}
      data-disabled={flag(rest.disabled)}
    >
      <Tooltip text={(showTooltip ?? (icon || name !== label)) ? name : undefined}>
        <TooltipRadio
          {...rest}
          ref={ref}
          onPress={rest.onClick}
          aria-label={name}
          className="quoin-toggle-group__input"
        />
      </Tooltip>
      <span aria-hidden className="quoin-toggle-group__face" data-icon={flag(icon)}>
        {icon ? <Icon icon={icon} /> : label}
      </span>
    </span>
  );
});
