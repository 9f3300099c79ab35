import { Tooltip as BaseTooltip } from '@base-ui/react/tooltip';
import { Button, Tooltip } from 'quoin';
import { Tooltip as RadixTooltip } from 'radix-ui';
import * as Aria from 'react-aria-components';
import { names } from '../names.js';

const ALL = names('Button', 1000);

export const Quoin = () =>
  ALL.map((name) => (
    <Tooltip key={name} text={`About ${name}`}>
      <Button>{name}</Button>
    </Tooltip>
  ));

export const ReactAria = () =>
  ALL.map((name) => (
    <Aria.TooltipTrigger key={name}>
      <Aria.Button className="button">{name}</Aria.Button>
      <Aria.Tooltip className="tip" placement="bottom" offset={6}>{`About ${name}`}</Aria.Tooltip>
    </Aria.TooltipTrigger>
  ));

export const BaseUi = () => (
  <BaseTooltip.Provider>
    {ALL.map((name) => (
      <BaseTooltip.Root key={name}>
        <BaseTooltip.Trigger className="button">{name}</BaseTooltip.Trigger>
        <BaseTooltip.Portal>
          <BaseTooltip.Positioner side="bottom" sideOffset={6}>
            <BaseTooltip.Popup className="tip">{`About ${name}`}</BaseTooltip.Popup>
          </BaseTooltip.Positioner>
        </BaseTooltip.Portal>
      </BaseTooltip.Root>
    ))}
  </BaseTooltip.Provider>
);

export const Radix = () => (
  <RadixTooltip.Provider>
    {ALL.map((name) => (
      <RadixTooltip.Root key={name}>
        <RadixTooltip.Trigger className="button">{name}</RadixTooltip.Trigger>
        <RadixTooltip.Portal>
          <RadixTooltip.Content
            className="tip"
            side="bottom"
            sideOffset={6}
          >{`About ${name}`}</RadixTooltip.Content>
        </RadixTooltip.Portal>
      </RadixTooltip.Root>
    ))}
  </RadixTooltip.Provider>
);

export const scenarios = [
  async ({ measureMount, measure, press, inPage }) => {
    await measureMount('Mount 1,000 buttons with tooltips', 'button', 1000);
    const shown = () =>
      inPage(() =>
        [...document.querySelectorAll('.tip, .quoin-tooltip')].some(
          ({ firstChild }) => firstChild.textContent === 'About Button 10',
        ),
      );
    await measure('Tab through 10 of them', () => press('Tab', 10), shown, true);
  },
];
