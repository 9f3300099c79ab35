import { getColorProps } from '../../blocks/supports/index.js';
import { classNames } from '../../components/class-names.js';
import { getService } from './services.js';

export type SocialLinkAttributes = {
  url?: string;
  service?: string;
  label?: string;
  rel?: string;
  anchor?: string;
  className?: string;
};

export const getLabel = ({ label, service }: SocialLinkAttributes) =>
  label?.trim() || getService(service).name;

/** A preset's class follows the theme. The colour that it had when it was chosen serves where the theme lacks it. */
export function getLinkAppearance({ service }: SocialLinkAttributes, context: Record<string, unknown>) {
  const { iconColor, iconColorValue, iconBackgroundColor, iconBackgroundColorValue } = context;
  const presets = getColorProps({ textColor: iconColor, backgroundColor: iconBackgroundColor });
  const { style } = getColorProps({
    style: { color: { text: iconColorValue, background: iconBackgroundColorValue } },
  });
  const slug = /^[\w-]+$/.test(service ?? '') && `wp-social-link-${service}`;
  return { className: classNames('wp-social-link', slug, presets.className), style };
}

export const getLabelClass = ({ showLabels }: Record<string, unknown>) =>
  classNames('wp-block-social-link-label', !showLabels && 'screen-reader-text');
