import { Feather } from 'lucide-react';
import { Icon } from '../../src/index.js';

export default {
  title: 'Components/Structure/Icon',
  component: Icon,
  args: { icon: Feather, label: 'Draft', size: 24 },
  argTypes: { icon: { control: false } },
  parameters: { keyboard: [] },
};

export const Default = {};
