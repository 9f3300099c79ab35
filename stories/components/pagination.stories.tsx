import type { Meta, StoryObj } from '@storybook/react-vite';
import { Pagination } from 'quoin';

const meta = {
  title: 'Components/Navigation/Pagination',
  component: Pagination,
  argTypes: { href: { control: 'select', options: ['#page-{page}'] } },
  parameters: {
    keyboard: [
      ['Tab', 'Visits each page that is offered.'],
      ['Enter', 'Goes to the page. At the first or last page, focus stays on the arrow that led there.'],
    ],
  },
} satisfies Meta<typeof Pagination>;
export default meta;

export const Default: StoryObj<typeof meta> = { args: { pageCount: 1250, defaultValue: 24 } };

export const LinksWithNoTotal: StoryObj<typeof meta> = { args: { href: '#page-{page}', defaultValue: 3 } };
