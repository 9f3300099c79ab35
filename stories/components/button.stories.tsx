import { ArrowRight, Download, Pin, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { Button } from '../../src/index.js';

export default {
  title: 'Components/Actions/Button',
  component: Button,
  args: { children: 'Publish', variant: 'primary' },
  parameters: { keyboard: [['Enter, Space', 'Presses the button. A link follows on Enter alone.']] },
};

export const Default = {};

export const Variants = {
  render: () => (
    <div className="story-stack" style={{ maxInlineSize: 'none' }}>
      {[{}, { isDestructive: true }, { disabled: true }, { size: 'small' }].map((state, row) => (
        <div key={row} className="story-row">
          {['Primary', 'Secondary', 'Tertiary', 'Link'].map((name) => (
            <Button key={name} variant={name.toLowerCase()} {...state}>
              {name}
            </Button>
          ))}
        </div>
      ))}
    </div>
  ),
};

export const WithIcons = {
  render: () => (
    <div className="story-row">
      <Button icon={Download}>Download</Button>
      <Button icon={Trash2} isDestructive>
        Delete
      </Button>
      <Button icon={ArrowRight} iconPosition="right" variant="tertiary" href="#next" target="_self">
        Read on
      </Button>
    </div>
  ),
};

export const Pressed = {
  render: function Pressed() {
    const [pinned, setPinned] = useState(true);
    return (
      <Button icon={Pin} isPressed={pinned} onClick={() => setPinned(!pinned)}>
        Pin to top
      </Button>
    );
  },
};

export const Busy = { args: { isBusy: true, children: 'Publishing…' } };
