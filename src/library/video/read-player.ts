import type { RawNode } from '../../blocks/index.js';

type Kind = 'audio' | 'video';

const playerIn = (node: RawNode, kind: Kind) => (node.matches(kind) ? node : node.querySelector(kind));

const sourceOf = (player: RawNode) =>
  player.getAttribute('src') || player.querySelector('source[src]')?.getAttribute('src') || undefined;

/** Whether an element holds one player, perhaps with a caption, and nothing else that a reader would see. */
export function isPlayer(node: RawNode, kind: Kind): boolean {
  if (node.matches(kind)) return sourceOf(node) !== undefined;
  if (!node.matches('figure, p')) return false;
  const { children } = node;
  const caption = children.find(({ nodeName }) => nodeName === 'FIGCAPTION');
  const [only, ...others] = children.filter((child) => child !== caption);
  const textLength = (part?: RawNode) => part?.textContent.replace(/\s/g, '').length ?? 0;
  return (
    only !== undefined &&
    others.length === 0 &&
    textLength(node) === textLength(only) + textLength(caption) &&
    isPlayer(only, kind)
  );
}

/** The player in an element that passes `isPlayer`, and the attributes that audio and video share. */
export function readPlayer(node: RawNode, kind: Kind) {
  const player = playerIn(node, kind) ?? node;
  return {
    player,
    attributes: {
      src: sourceOf(player),
      caption: node.querySelector('figcaption')?.innerHTML.trim(),
      anchor: node.id || player.id || undefined,
      autoplay: player.hasAttribute('autoplay'),
      loop: player.hasAttribute('loop'),
      preload: player.getAttribute('preload') || undefined,
    },
  };
}
