// Values to give a new block, as `changes` by path.
import { readdirSync } from 'node:fs';
import { applyChanges, isHtml } from './attributes.js';

/** Each file of ./samples gives, for the block that it is named after, the values to try for some attributes. */
const byBlock = {};
for (const file of readdirSync(new URL('samples', import.meta.url)))
  byBlock[`core/${file.replace('.js', '')}`] = (await import(`./samples/${file}`)).default;

const gradient = 'linear-gradient(90deg,rgb(1,2,3) 0%,rgb(4,5,6) 100%)';
const space = 'var:preset|spacing|40';

/** For attributes whose schema does not say what a sensible value is. */
const byName = {
  allowedBlocks: [['core/paragraph']],
  aspectRatio: ['16/9'],
  backgroundType: ['video'],
  className: ['is-style-outline two'],
  contentPosition: ['top left', 'center center'],
  customGradient: [gradient],
  customOverlayColor: ['#123456'],
  dimRatio: [30, 0, 50],
  focalPoint: [{ x: 0.25, y: 0.7 }],
  height: ['200px'],
  layout: [
    { type: 'constrained', contentSize: '40rem' },
    { type: 'flex', orientation: 'vertical', justifyContent: 'center' },
    { type: 'grid', columnCount: 3 },
  ],
  lock: [{ move: true, remove: false }],
  metadata: [{ name: 'A "name" -- <with> marks & more' }],
  minHeightUnit: ['vh'],
  scale: ['cover'],
  tagName: ['section'],
  width: ['300px'],
};

const byType = { string: ['two4one'], number: [50], integer: [50], array: [[]], object: [{}] };

const styles = {
  'background.backgroundImage': { url: 'https://example.com/a.png' },
  'border.color': '#abcdef',
  'border.radius': '4px',
  'border.style': 'dashed',
  'border.width': '2px',
  'border.top': { color: 'var:preset|color|ink', width: '1px' },
  'color.background': '#fafafa',
  'color.gradient': gradient,
  'color.text': '#123456',
  'dimensions.aspectRatio': '4/3',
  'dimensions.minHeight': '50vh',
  'dimensions.width': '50%',
  'elements.link.color.text': 'var:preset|color|ink',
  'layout.selfStretch': 'fill',
  shadow: 'var:preset|shadow|deep',
  'spacing.blockGap': space,
  'spacing.margin': { top: '0', bottom: space },
  'spacing.padding': { top: '1em', right: space, bottom: '1em', left: space },
  'typography.fontSize': '1.25rem',
  'typography.fontStyle': 'italic',
  'typography.fontWeight': '600',
  'typography.letterSpacing': '1px',
  'typography.lineHeight': '1.4',
  'typography.textAlign': 'center',
  'typography.textColumns': '2',
  'typography.textDecoration': 'underline',
  'typography.textTransform': 'uppercase',
  'typography.writingMode': 'vertical-rl',
};

function valuesFor(key, schema) {
  if (schema.enum) return schema.enum.filter((value) => value !== '' && value !== schema.default);
  if (isHtml(schema)) return ['Salt &amp; <em>pépper</em>'];
  if (['href', 'src', 'poster'].includes(schema.attribute) || key === 'url')
    return ['https://example.com/a?b=1&c=2'];
  if (['alt', 'title', 'placeholder'].includes(key)) return ['Salt & "pépper" <here>'];
  const [type] = [schema.type].flat();
  const values = type === 'boolean' ? [!schema.default] : byType[type];
  return byName[key]?.every((value) => typeof value === typeof values?.[0]) ? byName[key] : (values ?? []);
}

/** A `[path, value]` for each sample of each attribute of a type, those that its supports add among them. */
export function getSamples(type) {
  return Object.entries(type.attributes).flatMap(([key, schema]) =>
    key === 'style'
      ? Object.entries(styles).map(([path, value]) => [`style.${path}`, value])
      : (byBlock[type.name]?.[key] ?? valuesFor(key, schema)).map((value) => [key, value]),
  );
}

/** The attributes of a block that has its content and no settings. */
export function getContent(type) {
  const isContent = ([key]) => key === 'url' || type.attributes[key]?.role === 'content';
  return applyChanges({}, Object.fromEntries(getSamples(type).filter(isContent)));
}
