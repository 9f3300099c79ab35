import { Clapperboard, MessageSquare, Music, SquarePlay, type LucideIcon } from 'lucide-react';
import type { BlockSettings, BlockVariation } from '../../blocks/index.js';
import { isWebUrl } from '../../html/url.js';
import type { EmbedAttributes } from './save.js';

interface Provider {
  slug: string;
  title: string;
  icon: LucideIcon;
  /** Matches one of its items, by an address from the host name on. */
  page: RegExp;
  /** Matches the address of its player, and gives the address of the same item's page. */
  player?: readonly [RegExp, string];
}

const providers: readonly Provider[] = [
  {
    slug: 'youtube',
    title: 'YouTube',
    icon: SquarePlay,
    page: /^(?:youtube\.com\/(?:watch\?|playlist\?|shorts\/|live\/)|youtu\.be\/)./,
    player: [/^youtube(?:-nocookie)?\.com\/embed\/(?!videoseries)([\w-]+).*/, 'www.youtube.com/watch?v=$1'],
  },
  {
    slug: 'vimeo',
    title: 'Vimeo',
    icon: Clapperboard,
    page: /^vimeo\.com\/(?:.*\/)?\d/,
    // An unlisted film cannot be seen without its key.
    player: [/^player\.vimeo\.com\/video\/(\d+)(?:.*[?&]h=(\w+))?.*/, 'vimeo.com/$1/$2'],
  },
  {
    slug: 'spotify',
    title: 'Spotify',
    icon: Music,
    page: /^open\.spotify\.com\/.+\/./,
    player: [/^open\.spotify\.com\/embed\/(\w+\/\w+).*/, 'open.spotify.com/$1'],
  },
  { slug: 'soundcloud', title: 'SoundCloud', icon: Music, page: /^soundcloud\.com\/.+\/./ },
  { slug: 'bluesky', title: 'Bluesky', icon: MessageSquare, page: /^bsky\.app\/profile\/[^/]+\/post\/./ },
];

const fromHost = (url: string) => url.replace(/^(?:https?:)?\/\/(?:www\.|m\.)?/i, '');

export const providerOf = (url: string) =>
  isWebUrl(url) ? providers.find(({ page }) => page.test(fromHost(url))) : undefined;

export const providerNamed = (slug?: string) => providers.find((provider) => provider.slug === slug);

/** The page that a known provider's player belongs to. */
export function pageOfPlayer(src: string): string | undefined {
  const rest = fromHost(src.trim());
  const player = providers.find((provider) => provider.player?.[0].test(rest))?.player;
  return player && `https://${rest.replace(...player).replace(/\/$/, '')}`;
}

export const isResponsive = (slug: string) => !/^(?:wordpress|amazon-kindle|bluesky|pinterest)$/.test(slug);

/** What can be told from an address without looking it up. */
export function attributesOfAddress(url: string): Partial<EmbedAttributes> {
  const slug = providerOf(url)?.slug;
  return { url, providerNameSlug: slug, responsive: slug !== undefined && isResponsive(slug) };
}

export const variations = /* @__PURE__ */ providers.map(
  ({ slug, title, icon }): BlockVariation<EmbedAttributes> => ({
    name: slug,
    title,
    icon,
    attributes: { providerNameSlug: slug, responsive: isResponsive(slug) },
    isActive: ['providerNameSlug'],
  }),
);

/** Each provider once had a block type of its own. */
export const formerNames: BlockSettings['formerNames'] = [
  {
    prefix: 'core-embed/',
    attributes: (slug) => ({
      providerNameSlug: slug === 'speaker' ? 'speaker-deck' : slug === 'polldaddy' ? 'crowdsignal' : slug,
      ...(slug !== 'wordpress' && slug !== 'amazon-kindle' && { responsive: true }),
    }),
  },
];
