import { Copy } from 'lucide-react';
import { ColorPicker } from 'quoin';
import * as Aria from 'react-aria-components';
import { names } from '../names.js';

const ALL = names('Colour', 30);

export const Quoin = () => ALL.map((name) => <ColorPicker key={name} label={name} defaultValue="#336699" />);

export const ReactAria = () =>
  ALL.map((name) => (
    <Aria.ColorPicker key={name} defaultValue="#336699">
      <div role="group" aria-label={name} className="field" style={{ width: 320 }}>
        <span className="label">{name}</span>
        <Aria.ColorField aria-label="Hex" className="input">
          <Aria.ColorSwatch className="thumb" />
          <Aria.Input />
          <Aria.Button aria-label="Copy" className="small">
            <Copy />
          </Aria.Button>
        </Aria.ColorField>
        <Aria.ColorArea colorSpace="hsb" xChannel="saturation" yChannel="brightness" className="area">
          <Aria.ColorThumb className="thumb" />
        </Aria.ColorArea>
        <Aria.ColorSlider colorSpace="hsb" channel="hue">
          <Aria.SliderTrack className="track">
            <Aria.ColorThumb className="thumb" />
          </Aria.SliderTrack>
        </Aria.ColorSlider>
        <div className="trail">
          <select aria-label="Format" className="input">
            <option>RGB</option>
            <option>HSL</option>
          </select>
          {['red', 'green', 'blue'].map((channel) => (
            <Aria.ColorField key={channel} aria-label={channel} colorSpace="rgb" channel={channel}>
              <Aria.Input size={3} className="input" />
            </Aria.ColorField>
          ))}
        </div>
      </div>
    </Aria.ColorPicker>
  ));

export const scenarios = [
  async ({ page, measureMount, measure, press, value }) => {
    await measureMount('Mount 30 colour pickers', '[type=range]', 90);
    await page.focus('[type=range]');
    await measure(
      '10 arrow keys in one',
      () => press('ArrowRight', 10),
      async () => (await value()) > 76,
      true,
    );
  },
];
