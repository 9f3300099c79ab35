import { expect, userEvent, within } from 'storybook/test';
import { balloon, lighthouse, lighthouseClip } from '../pictures/index.js';
import { tone } from '../pictures/tone.js';
import { blockStories, make, post, selecting, text } from './making.js';

/** Text over or beside a picture, sound, video, and files to download. */
export default {
  ...blockStories,
  title: 'Block library/Covers, players and files',
  parameters: {
    showsProps: false,
    keyboard: [
      ['Tab', 'From a selected block, goes to its player or its resize handle.'],
      ['Space, Left, Right', 'In a player, play or pause, and seek.'],
      ['Up, Down', 'Leave a player.'],
      ['Arrows, Home, End', 'On a handle, change a cover’s height or the media’s width.'],
    ],
  },
};

/** The text is white or dark, whichever reads better on the picture and its overlay. */
export const CoverWithPicture = {
  args: post(
    make(
      'cover',
      {
        url: lighthouse,
        dimRatio: 70,
        customOverlayColor: '#141b33',
        minHeight: 300,
        contentPosition: 'bottom left',
      },
      make('heading', { content: 'Open all summer' }),
      text('Boats leave the quay on the hour.'),
    ),
  ),
};

export const CoverWithColour = {
  args: post(
    make(
      'cover',
      { customOverlayColor: '#23304f', minHeight: 240 },
      make('heading', { content: 'Open all summer', style: { typography: { textAlign: 'center' } } }),
    ),
  ),
};

export const MediaAndText = {
  args: post(
    make(
      'media-text',
      {
        mediaUrl: balloon,
        mediaType: 'image',
        mediaAlt: 'A hot-air balloon',
        mediaWidth: 45,
        imageFill: true,
      },
      make('heading', { content: 'Up at dawn' }),
      text('The air is stillest in the first hour of light, so that is when we fly.'),
    ),
  ),
};

export const Audio = {
  args: post(make('audio', { src: tone(), caption: 'The fog horn: one long, low note.' })),
};

const cues = 'WEBVTT\n\n00:00.000 --> 00:05.000\n[No sound]';
const tracks = [
  { src: `data:text/vtt,${encodeURIComponent(cues)}`, label: 'English', srcLang: 'en', kind: 'captions' },
];

export const Video = {
  args: post(make('video', { src: lighthouseClip, caption: 'The north light', tracks })),
};

/** Tracks are uploaded, or given by their address. The dialog's changes are one undo step. */
export const TextTracks = {
  args: Video.args,
  async play(context) {
    await selecting('group', 'Video')(context);
    const page = within(context.canvasElement.ownerDocument.body);
    await userEvent.click(page.getByRole('button', { name: 'Text tracks' }));
    await expect(await page.findByRole('dialog', { name: 'Text tracks' })).toBeInTheDocument();
  },
};

const href = 'https://example.com/tides.pdf';

export const File = {
  args: post(
    make('file', {
      href,
      textLinkHref: href,
      fileName: 'Tide table for May (PDF)',
      downloadButtonText: 'Download',
    }),
  ),
};
