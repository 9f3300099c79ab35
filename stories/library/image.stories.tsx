import { expect, userEvent, within } from 'storybook/test';
import { balloon, lighthouse, press } from '../pictures/index.js';
import { blockStories, make, post } from './making.js';

/** Images, galleries, and choosing a picture from the host’s library. */
export default {
  ...blockStories,
  title: 'Block library/Pictures',
  parameters: {
    showsProps: false,
    keyboard: [
      ['Mod+K, Mod+Shift+K', 'On an image, edit its link, and remove it.'],
      ['Tab, then the arrows', 'On an image, reach its handle, and resize it.'],
      ['Arrows, Enter', 'In the library, move among the files, and choose one.'],
    ],
  },
};

const pictures = [
  { url: lighthouse, title: 'Lighthouse', alt: 'A lighthouse on a headland' },
  { url: balloon, title: 'Balloon', alt: 'A hot-air balloon' },
  { url: press, title: 'Press', alt: 'A printing press' },
].map((picture) => ({ ...picture, mimeType: 'image/svg+xml' }));

export const Image = {
  args: post(
    make('image', { url: lighthouse, alt: 'A lighthouse on a headland', caption: 'The north light' }),
  ),
};

export const Gallery = {
  args: post(
    make(
      'gallery',
      { caption: 'Three plates from the almanac', aspectRatio: '4/3' },
      ...pictures.map(({ url, alt }) => make('image', { url, alt, aspectRatio: '4/3', scale: 'cover' })),
    ),
  ),
};

/** A host with a `list` method gives each media block a library. */
export const MediaLibrary = {
  args: {
    ...post(make('gallery')),
    media: {
      upload: () => Promise.reject(new Error('This example has no server to upload to.')),
      list: async ({ search }) => ({
        items: pictures.filter(({ title }) => title.toLowerCase().includes(search.toLowerCase())),
        hasMore: false,
      }),
    },
  },
  async play({ canvasElement }) {
    await userEvent.click(within(canvasElement).getByRole('button', { name: 'Library' }));
    const page = within(canvasElement.ownerDocument.body);
    await expect(await page.findByRole('button', { name: 'Balloon' })).toBeInTheDocument();
  },
};
