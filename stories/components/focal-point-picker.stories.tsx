import { useState } from 'react';
import { FocalPointPicker } from '../../src/components/focal-point-picker/focal-point-picker.js';
import { balloon, lighthouse, lighthouseClip, press } from '../pictures/index.js';

export default {
  title: 'Components/Design/FocalPointPicker',
  component: FocalPointPicker,
  args: {
    label: 'Subject',
    help: 'This part stays in view when the picture is cropped.',
    url: lighthouse,
    defaultValue: { x: 0.75, y: 0.36 },
  },
  argTypes: { label: { control: 'text' }, help: { control: 'text' }, error: { control: 'text' } },
  render: (args) => (
    <div className="story-stack">
      <FocalPointPicker {...args} />
    </div>
  ),
  parameters: {
    keyboard: [
      ['Tab', 'Moves through the picture, the Left field and the Top field.'],
      ['Arrows', 'On the picture, move the point by 1%, the same way in any text direction.'],
      ['Shift+Arrows', 'Move the point by 10%.'],
      ['Home, End', 'Move the point to the left or right edge.'],
      ['Page Up, Page Down', 'Move the point to the top or bottom edge.'],
      ['Escape', 'Cancels a drag.'],
      ['Up, Down', 'In a field, change it by 1, or by 10 with Shift.'],
    ],
  },
};

function Crop({ url, point, name, width, height }) {
  return (
    <figure style={{ margin: 0, flex: `${width / height} 1 0`, minInlineSize: 0 }}>
      <img
        src={url}
        alt=""
        style={{
          display: 'block',
          inlineSize: '100%',
          aspectRatio: width / height,
          borderRadius: 'var(--quoin-radius)',
          objectFit: 'cover',
          objectPosition: `${point.x * 100}% ${point.y * 100}%`,
        }}
      />
      <figcaption className="story-note" style={{ marginBlockStart: 6 }}>
        {name} {width}:{height}
      </figcaption>
    </figure>
  );
}

function PickerWithCrops({ defaultValue, ...props }) {
  const [point, setPoint] = useState(defaultValue);
  const [dragged, setDragged] = useState(null);
  const shown = { url: props.url, point: dragged ?? point };
  return (
    <div style={{ display: 'flex', flexWrap: 'wrap', gap: 32, maxInlineSize: 880 }}>
      <FocalPointPicker
        {...props}
        style={{ flex: '1 1 280px' }}
        value={point}
        onChange={setPoint}
        onDragStart={setDragged}
        onDrag={setDragged}
        onDragEnd={() => setDragged(null)}
      />
      <div style={{ flex: '1.5 1 320px', display: 'grid', gap: 16, alignContent: 'start' }}>
        <Crop {...shown} name="Banner" width={4} height={1} />
        <div style={{ display: 'flex', gap: 12 }}>
          <Crop {...shown} name="Square" width={1} height={1} />
          <Crop {...shown} name="Card" width={3} height={4} />
          <Crop {...shown} name="Tall" width={9} height={16} />
        </div>
      </div>
    </div>
  );
}

/** `onDrag` moves the crops while the pointer is down; `onChange` comes once, when it is released. */
export const LiveCrop = { render: (args) => <PickerWithCrops {...args} /> };

export const Portrait = { ...LiveCrop, args: { url: balloon, defaultValue: { x: 0.34, y: 0.2 } } };

/** A video shows its first frame, and does not play. */
export const Video = { args: { url: lighthouseClip } };

export const BrokenPicture = { args: { url: 'data:image/png;base64,' } };

export const Disabled = { args: { url: press, defaultValue: { x: 0.25, y: 0.38 }, disabled: true } };
