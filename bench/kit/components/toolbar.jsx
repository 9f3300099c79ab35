import { Toolbar as BaseToolbar } from '@base-ui/react/toolbar';
import { Toolbar, ToolbarButton } from 'quoin';
import { Toolbar as RadixToolbar } from 'radix-ui';
import * as Aria from 'react-aria-components';
import { names } from '../names.js';

const make = (Bar, Tool, barProps, toolProps, { bars, tools }) =>
  names('Toolbar', bars).map((bar) => (
    <Bar key={bar} aria-label={bar} {...barProps}>
      {names('Tool', tools).map((tool) => (
        <Tool key={tool} {...toolProps}>
          {tool}
        </Tool>
      ))}
    </Bar>
  ));
const looks = [{ className: 'bar' }, { className: 'button' }];

export const Quoin = (props) => make(Toolbar, ToolbarButton, {}, {}, props);
export const ReactAria = (props) => make(Aria.Toolbar, Aria.Button, ...looks, props);
export const BaseUi = (props) => make(BaseToolbar.Root, BaseToolbar.Button, ...looks, props);
export const Radix = (props) => make(RadixToolbar.Root, RadixToolbar.Button, ...looks, props);

export const scenarios = [
  ({ measure, mount, count }) =>
    measure(
      'Mount 50 toolbars of 10 buttons',
      () => mount({ bars: 50, tools: 10 }),
      () => count('button'),
      500,
    ),

  async ({ page, measure, mount, press, focused }) => {
    await mount({ bars: 1, tools: 300 });
    await page.focus('button');
    await measure('20 arrow keys in a toolbar of 300', () => press('ArrowRight', 20), focused, 'Tool 21');
  },
];
