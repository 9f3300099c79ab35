import type { ButtonAttributes } from './appearance.js';

export type ButtonLink = Pick<ButtonAttributes, 'url' | 'linkTarget' | 'rel'>;

export const NO_LINK: ButtonLink = { url: undefined, linkTarget: undefined, rel: undefined };

export const linkOf = ({ url, linkTarget, rel }: ButtonLink): ButtonLink => ({ url, linkTarget, rel });
