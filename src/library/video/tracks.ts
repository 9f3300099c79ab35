import { isRecord } from '../../blocks/json-value.js';
import { isSafeMediaUrl } from '../../html/url.js';

/** A WebVTT file that goes with a video. */
export interface Track {
  src?: string;
  /** The host's number for the file. */
  id?: number;
  label?: string;
  srcLang?: string;
  /** `subtitles`, which is what none means, `captions`, `descriptions`, `chapters` or `metadata`. */
  kind?: string;
  default?: boolean;
}

const TEXT_KEYS = ['src', 'label', 'srcLang', 'kind'];

/** The tracks in a list from a post's JSON, which may hold anything. */
export function readTracks(tracks: readonly unknown[]): Track[] {
  const fits = ([key, value]: [string, unknown]) => typeof value === 'string' || !TEXT_KEYS.includes(key);
  return tracks.filter(isRecord).map((track) => Object.fromEntries(Object.entries(track).filter(fits)));
}

export const getTrackProps = ({ src, label, srcLang, kind, default: isDefault }: Track) => ({
  src,
  label,
  srcLang,
  kind,
  default: isDefault,
});

export function isLanguageTag(text: string): boolean {
  try {
    // A subtag of five to eight letters is well formed, but none is registered: it is a name such as "English".
    return Intl.getCanonicalLocales(text).length === 1 && /^[a-z]{2,3}(?:-|$)/i.test(text);
  } catch {
    return false;
  }
}

export const isSafeTrackUrl = (url: unknown): boolean =>
  typeof url === 'string' && url !== '' && isSafeMediaUrl(url);
