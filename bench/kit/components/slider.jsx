import { Slider } from '@base-ui/react/slider';
import { RangeControl } from 'quoin';
import { Slider as RadixSlider } from 'radix-ui';
import * as Aria from 'react-aria-components';
import { names } from '../names.js';

const ALL = names('Slider', 300);

export const Quoin = () =>
  ALL.map((name) => <RangeControl key={name} label={name} defaultValue={50} withInputField={false} />);

export const ReactAria = () =>
  ALL.map((name) => (
    <Aria.Slider key={name} defaultValue={50} className="field">
      <Aria.Label className="label">{name}</Aria.Label>
      <Aria.SliderTrack className="track">
        <Aria.SliderFill className="fill" />
        <Aria.SliderThumb className="thumb" />
      </Aria.SliderTrack>
    </Aria.Slider>
  ));

export const BaseUi = () =>
  ALL.map((name) => (
    <Slider.Root key={name} defaultValue={50} className="field">
      <Slider.Label className="label">{name}</Slider.Label>
      <Slider.Control>
        <Slider.Track className="track">
          <Slider.Indicator className="fill" />
          <Slider.Thumb className="thumb" />
        </Slider.Track>
      </Slider.Control>
    </Slider.Root>
  ));

export const Radix = () =>
  ALL.map((name) => (
    <div key={name} className="field">
      <span className="label">{name}</span>
      <RadixSlider.Root defaultValue={[50]} className="track">
        <RadixSlider.Track>
          <RadixSlider.Range className="fill" />
        </RadixSlider.Track>
        <RadixSlider.Thumb aria-label={name} className="thumb" />
      </RadixSlider.Root>
    </div>
  ));

export const scenarios = [
  async ({ measureMount, measure, press, value }) => {
    await measureMount('Mount 300 sliders', '[type=range], [role=slider]', 300);
    await press('Tab');
    await measure('10 arrow keys on one', () => press('ArrowRight', 10), value, '60');
  },
];
