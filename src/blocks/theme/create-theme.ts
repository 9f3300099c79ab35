import { copyJson, getAt } from '../json-value.js';
import { DEFAULT_SETTINGS } from './defaults.js';
import { merge, setAt, type Json } from './path.js';
import { addFontFaces, addPresetRules } from './preset-rules.js';
import { isOverridden, PRESET_KINDS, presetsIn, withDefaultPresets } from './presets.js';
import { readTheme } from './read-theme.js';
import { Sheet } from './sheet.js';
import { addStyleRules } from './style-rules.js';
import type { StylesheetOptions, Theme } from './types.js';

function settle(settings: Json, blockSettings: Json = {}): Json {
  const settled = copyJson(merge(merge(DEFAULT_SETTINGS, settings), blockSettings)) as Json;
  for (const kind of PRESET_KINDS) {
    const presets = presetsIn(settled, kind).filter((preset) => !isOverridden(preset, kind, settings));
    const offersDefaults = kind.defaults && getAt(settled, kind.defaults[0]);
    setAt(settled, kind.path, offersDefaults ? withDefaultPresets(presets, kind) : presets);
  }
  return settled;
}

/** Reads a theme.json of version 1, 2 or 3. Throws a `TypeError` that names the field, if one is faulty. */
export function createTheme(themeJson: object): Theme {
  const data = readTheme(themeJson);
  // Each is worked out once, so that a list is the same array at every call, as React's hooks need.
  const settled = new Map<Json | undefined, Json>();

  function getSetting(path: string, blockName = ''): unknown {
    const blockSettings = data.blockSettings.get(blockName);
    if (!settled.has(blockSettings)) settled.set(blockSettings, settle(data.settings, blockSettings));
    return getAt(settled.get(blockSettings), path);
  }

  function getStylesheet({ scope = '.quoin-content', registry, baseUrl, onWarning }: StylesheetOptions = {}) {
    const writing = { ...data, sheet: new Sheet(scope, onWarning), getSetting, registry, baseUrl };
    addFontFaces(writing);
    addPresetRules(writing);
    addStyleRules(writing);
    return writing.sheet.css;
  }

  return { getSetting: getSetting as Theme['getSetting'], getStylesheet };
}

/** A theme from either a theme or a theme.json. */
export function toTheme(source: Theme | object): Theme {
  return typeof (source as Partial<Theme>).getSetting === 'function'
    ? (source as Theme)
    : createTheme(source);
}
