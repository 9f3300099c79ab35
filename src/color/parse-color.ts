import {
  converter,
  modeA98,
  modeHsl,
  modeHwb,
  modeLab,
  modeLch,
  modeLrgb,
  modeOklab,
  modeOklch,
  modeP3,
  modeProphoto,
  modeRec2020,
  modeRgb,
  modeXyz50,
  modeXyz65,
  parse,
  useMode as addMode,
  type Color as SpacedColor,
} from 'culori/fn';
import { fromFractions, type Color } from './color.js';
import { mixColors } from './mix-colors.js';

/** No real colour is this long, and it bounds how deep mixes nest. */
const MAX_LENGTH = 1000;

let hasSpaces = false;

/** On first use, since a call at module level would keep culori in every bundle. */
function addSpaces() {
  hasSpaces = true;
  const notations = [modeRgb, modeHsl, modeHwb, modeLab, modeLch, modeOklab, modeOklch];
  const profiles = [modeLrgb, modeP3, modeA98, modeProphoto, modeRec2020, modeXyz50, modeXyz65];
  for (const mode of [...notations, ...profiles]) addMode(mode);
}

function read(text: string): SpacedColor | undefined {
  const mix = /^color-mix\((.*)\)$/s.exec(text)?.[1];
  if (mix) return mixColors(mix, read);
  // culori also takes hex with no "#", and a function with no end. In CSS, `bad` and `rgb(0 0 2` are not colours.
  if (/^[\da-f]+$|\([^)]*$/.test(text)) return undefined;
  try {
    return parse(text);
  } catch {
    // It throws on a unit that it does not know.
    return undefined;
  }
}

/**
 * Reads any CSS colour that needs no page: a name, hex, a colour function, or a `color-mix()` of those. Anything else,
 * such as a variable, gives `undefined`.
 */
export function parseColor(text: string | null | undefined): Color | undefined {
  if (!text || text.length > MAX_LENGTH) return undefined;
  if (!hasSpaces) addSpaces();
  const spaced = read(text.trim().toLowerCase().replace(/\s+/g, ' '));
  const color = spaced && fromFractions(converter('rgb')(spaced));
  return color && !Object.values(color).some(Number.isNaN) ? color : undefined;
}
