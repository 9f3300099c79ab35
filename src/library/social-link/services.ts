import { own } from '../../blocks/json-value.js';
import { _x } from '../../i18n/index.js';

/** Each service's name and the letters that stand for it. Logos belong to their owners, so none is drawn. */
const BRANDS: Record<string, readonly [name: string, monogram: string]> = {
  fivehundredpx: ['500px', '5'],
  amazon: ['Amazon', 'Az'],
  bandcamp: ['Bandcamp', 'Bc'],
  behance: ['Behance', 'Be'],
  bluesky: ['Bluesky', 'Bs'],
  codepen: ['CodePen', 'Cp'],
  deviantart: ['DeviantArt', 'DA'],
  discord: ['Discord', 'Dc'],
  dribbble: ['Dribbble', 'Dr'],
  dropbox: ['Dropbox', 'Db'],
  etsy: ['Etsy', 'E'],
  facebook: ['Facebook', 'Fb'],
  flickr: ['Flickr', 'Fl'],
  foursquare: ['Foursquare', 'Fs'],
  github: ['GitHub', 'GH'],
  goodreads: ['Goodreads', 'Gr'],
  google: ['Google', 'G'],
  gravatar: ['Gravatar', 'Gv'],
  instagram: ['Instagram', 'Ig'],
  lastfm: ['Last.fm', 'Lf'],
  linkedin: ['LinkedIn', 'Li'],
  mastodon: ['Mastodon', 'M'],
  medium: ['Medium', 'Md'],
  meetup: ['Meetup', 'Mu'],
  patreon: ['Patreon', 'Pa'],
  pinterest: ['Pinterest', 'P'],
  pocket: ['Pocket', 'Po'],
  reddit: ['Reddit', 'R'],
  skype: ['Skype', 'Sk'],
  snapchat: ['Snapchat', 'Sn'],
  soundcloud: ['SoundCloud', 'SC'],
  spotify: ['Spotify', 'Sp'],
  telegram: ['Telegram', 'Tg'],
  threads: ['Threads', 'Th'],
  tiktok: ['TikTok', 'TT'],
  tumblr: ['Tumblr', 'Tu'],
  twitch: ['Twitch', 'Tv'],
  twitter: ['Twitter', 'Tw'],
  vimeo: ['Vimeo', 'V'],
  vk: ['VK', 'VK'],
  whatsapp: ['WhatsApp', 'WA'],
  wordpress: ['WordPress', 'W'],
  x: ['X', 'X'],
  yelp: ['Yelp', 'Y'],
  youtube: ['YouTube', 'YT'],
};

interface Service {
  name: string;
  monogram?: string;
  /** A line drawing on a 24 px grid, for a service with no monogram. */
  path?: string;
}

export const listServices = () => ['chain', 'mail', 'feed', ...Object.keys(BRANDS)];

/** Any service that is not known is a plain link. */
export function getService(slug = ''): Service {
  const brand = own(BRANDS, slug);
  if (brand) return { name: brand[0], monogram: brand[1] };
  if (slug === 'mail')
    return { name: _x('Email', 'social link', 'quoin'), path: 'M4 6h16v12H4zM4 8l8 5 8-5' };
  if (slug === 'feed')
    return {
      name: _x('Feed', 'social link', 'quoin'),
      path: 'M6 5a13 13 0 0 1 13 13M6 11a7 7 0 0 1 7 7M6 17.5v.5h.5',
    };
  return {
    name: _x('Link', 'social link', 'quoin'),
    path: 'M9.5 8H7a4 4 0 0 0 0 8h2.5M14.5 8H17a4 4 0 0 1 0 8h-2.5M8.5 12h7',
  };
}
