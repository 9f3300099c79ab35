import { blockStories, make, post } from './making.js';

/** Embeds, social links and a search form. */
export default {
  ...blockStories,
  title: 'Block library/Widgets',
  parameters: {
    showsProps: false,
    keyboard: [
      ['Enter', 'In an embed’s address field, embeds it. On a social link, opens its address and label.'],
      ['Mod+K', 'On a social link, opens its address and label.'],
      ['Tab, Shift+Tab', 'In a search block, move between the label, the placeholder and the button.'],
    ],
  },
};

const resolveEmbed = async (url) => ({
  type: 'link',
  title: url.includes('youtu') ? 'A night with the keeper' : 'Tide tables for the north shore',
});

export const Embed = {
  args: {
    ...post(
      make('embed', { url: 'https://youtu.be/the-keeper', caption: 'Filmed in March.' }),
      make('embed'),
    ),
    resolveEmbed,
  },
};

const profiles = (...services) =>
  services.map((service) => make('social-link', { service, url: 'https://example.com/' }));

export const SocialLinks = {
  args: post(
    make('social-links', {}, ...profiles('mastodon', 'bluesky', 'youtube', 'feed', 'mail')),
    make('social-links', { showLabels: true }, ...profiles('github', 'chain')),
  ),
};

export const Search = {
  args: post(
    make('search', {
      label: 'Search the log',
      placeholder: 'A ship, a storm, a year…',
      buttonText: 'Search',
    }),
  ),
};
