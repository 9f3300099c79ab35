import { getAt, isRecord } from '../json-value.js';
import { checkRecord, checkSettings, checkStyles, copyJson, need } from './check.js';
import { APPEARANCE_TOOLS } from './defaults.js';
import { recordAt, setAt, type Json } from './path.js';
import { PRESET_KINDS, presetsIn } from './presets.js';
import { sizesOfScale } from './spacing-scale.js';

/** A theme.json that has been checked and brought to version 3, with its shorthands spelt out. */
export interface ThemeData {
  settings: Json;
  blockSettings: ReadonlyMap<string, Json>;
  styles: Json;
}

const RENAMED_IN_2 = [
  ['border', 'customRadius', 'radius'],
  ['border', 'customColor', 'color'],
  ['border', 'customStyle', 'style'],
  ['border', 'customWidth', 'width'],
  ['spacing', 'customMargin', 'margin'],
  ['spacing', 'customPadding', 'padding'],
  ['typography', 'customLineHeight', 'lineHeight'],
  ['typography', 'customFontStyle', 'fontStyle'],
  ['typography', 'customFontWeight', 'fontWeight'],
  ['typography', 'customLetterSpacing', 'letterSpacing'],
  ['typography', 'customTextDecorations', 'textDecoration'],
  ['typography', 'customTextTransforms', 'textTransform'],
] as const;

function setUnlessSet(settings: Json, path: string, value: unknown): void {
  if (getAt(settings, path) === undefined) setAt(settings, path, value);
}

function migrateTo2(settings: Json): void {
  for (const [group, before, after] of RENAMED_IN_2) {
    const values = recordAt(settings, group);
    if (values[before] !== undefined) values[after] ??= values[before];
    delete values[before];
  }
}

/** Until version 3, a theme's own sizes took the place of the default ones, and its list that of its scale. */
function migrateTo3(settings: Json): void {
  const spacing = recordAt(settings, 'spacing');
  if (getAt(settings, 'typography.fontSizes')) setAt(settings, 'typography.defaultFontSizes', false);
  if (spacing.spacingSizes || spacing.spacingScale) spacing.defaultSpacingSizes = false;
  if (spacing.spacingSizes) delete spacing.spacingScale;
}

function spellOut(settings: Json): void {
  for (const [group, keys] of Object.entries(settings.appearanceTools ? APPEARANCE_TOOLS : {}))
    for (const key of keys) setUnlessSet(settings, `${group}.${key}`, true);

  for (const kind of PRESET_KINDS) {
    for (const preset of presetsIn(settings, kind)) {
      const value = preset[kind.key];
      preset.slug = String(preset.slug);
      preset.name = String(preset.name ?? preset.slug);
      preset[kind.key] = typeof value === 'number' && kind.key === 'size' ? `${value}px` : String(value);
    }
  }

  const spacing = recordAt(settings, 'spacing');
  if (!isRecord(spacing.spacingScale)) return;
  const sizes = [...sizesOfScale(spacing.spacingScale), ...((spacing.spacingSizes ?? []) as Json[])];
  spacing.spacingSizes = [...new Map(sizes.map((size) => [size.slug, size])).values()].sort((a, b) =>
    String(a.slug).localeCompare(String(b.slug), 'en', { numeric: true }),
  );
}

function readSettings(settings: Json, version: number, prefix: string): Json {
  if (version < 2) migrateTo2(settings);
  checkSettings(settings, prefix);
  if (version < 3) migrateTo3(settings);
  spellOut(settings);
  return settings;
}

export function readTheme(source: unknown): ThemeData {
  if (!isRecord(source)) {
    const hint = typeof source === 'string' ? ' Parse the text with JSON.parse first.' : '';
    throw new TypeError(`theme.json: it must be an object, such as { "version": 3 }.${hint}`);
  }
  const json = copyJson(source) as Json;
  const { version } = json;
  const found = version === undefined ? 'and is missing' : `not ${JSON.stringify(version)}`;
  need(version === 1 || version === 2 || version === 3, 'version', `1, 2 or 3, ${found}`);

  const settings = checkRecord(json, 'settings', '');
  const blocks = checkRecord(settings, 'blocks', 'settings.');
  delete settings.blocks;
  const blockSettings = new Map(
    Object.keys(blocks).map((name) => [
      name,
      readSettings(checkRecord(blocks, name, 'settings.blocks.'), version, `settings.blocks.${name}.`),
    ]),
  );
  const styles = checkRecord(json, 'styles', '');
  checkStyles(styles, 'styles.');
  return { settings: readSettings(settings, version, 'settings.'), blockSettings, styles };
}
