import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Features, transform } from 'lightningcss';
import postcss from 'postcss';
import { fileOf, isLight, outweighResets } from './outweigh-resets.js';

/** A stylesheet with its imports in place. */
function read(file) {
  const root = postcss.parse(readFileSync(file, 'utf8'), { from: file });
  root.walkAtRules('import', (rule) => {
    rule.replaceWith(read(join(dirname(file), rule.params.slice(1, -1))).nodes);
  });
  return root;
}

function print(css) {
  const exclude = Features.LightDark | Features.LogicalProperties;
  return transform({ filename: 'quoin.css', code: Buffer.from(String(css)), exclude }).code.toString();
}

/**
 * The Tailwind layer for a selector. A theme's stylesheet is in no layer, and would beat every rule that is in one, so
 * the rules for a post that are meant to outweigh it stay outside too.
 */
function layerOf(file, selector) {
  if (file === 'tokens.css' || file === 'accent.css') return 'theme';
  const isForPost =
    /^(library|editor\/canvas)\//.test(file) ||
    (file.startsWith('editor/') &&
      /\.(quoin-(content|block|canvas|top-level|run)(?![a-z-])|wp-)/.test(selector));
  return isForPost && !isLight(selector) ? 'none' : 'components';
}

function onlyLayer(sheet, layer) {
  const part = sheet.clone();
  part.walkAtRules(/^(keyframes|property)$/, (rule) => {
    if (layer !== 'components') rule.remove();
  });
  part.walkRules((rule) => {
    if (rule.parent.name === 'keyframes') return;
    const kept = rule.selectors.filter((selector) => layerOf(fileOf(rule), selector) === layer);
    if (kept.length > 0) rule.selectors = kept;
    else rule.remove();
  });
  return part.toString();
}

function forTailwind(sheet) {
  // Most Tailwind apps that have a switch for dark mode set this class.
  const tokens = onlyLayer(sheet, 'theme').replace(
    /\[data-quoin-theme(='dark')?\]/g,
    ':is($&, .dark:not([data-quoin-theme]))',
  );
  const layers = `@layer theme {${tokens}} @layer components {${onlyLayer(sheet, 'components')}}`;
  // The first mention of the layers fixes their order, and this file may come before Tailwind's.
  return `@layer properties, theme, base, components, utilities;\n${print(layers + onlyLayer(sheet, 'none'))}`;
}

/** The text of each of the package's stylesheets, by its path in dist. */
export function compileStylesheets() {
  const [kit, editor, content] = ['styles', 'editor', 'content'].map(
    (name) => postcss([outweighResets]).process(read(`src/${name}.css`), { from: undefined }).root,
  );
  return {
    'styles.css': print(kit),
    'editor.css': print(editor),
    'content.css': print(content),
    'tailwind.css': `${forTailwind(kit)}\n${readFileSync('src/tailwind-theme.css', 'utf8')}`,
    'tailwind/editor.css': forTailwind(editor),
    'tailwind/content.css': forTailwind(content),
  };
}

export function buildStylesheets(dir) {
  mkdirSync(`${dir}/tailwind`, { recursive: true });
  for (const [path, css] of Object.entries(compileStylesheets())) writeFileSync(`${dir}/${path}`, css);
}
