import type { Meta, StoryObj } from '@storybook/react-vite';
import { Gallery as Page } from './gallery.js';

export default {
  // `npm start` opens `gallery--gallery`.
  title: 'Gallery',
  component: Page,
  tags: ['!autodocs'],
  parameters: { layout: 'fullscreen', keyboard: [] },
} satisfies Meta<typeof Page>;

export const Gallery: StoryObj = {};
