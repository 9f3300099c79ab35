import type { Block } from '../../blocks/block.js';
import { __ } from '../../i18n/translate.js';
import { attributeOf, isExposed } from '../elements.js';
import { selectOwn } from '../own-html.js';
import type { Rule } from '../rule.js';

const REFERENCES = ['core/pattern', 'core/template-part', 'core/post-content'];

/** Whether a block stands for content that only its site can supply. */
export const isFilledBySite = ({ name, source }: Block): boolean =>
  REFERENCES.includes(name) || (!name.startsWith('core/') && source?.isVoid === true);

/** It finds no faults. It names what readers will get and no rule has seen, so that silence is not taken for a pass. */
export const contentElsewhere: Rule = {
  id: 'content-elsewhere',
  *checkBlock(subject) {
    const { name, attributes } = subject.block;
    if (isFilledBySite(subject.block) || (name === 'core/shortcode' && attributes.text)) {
      yield {
        title: __('Content from the site was not checked', 'quoin'),
        message: __(
          'The site fills this block in when the post is shown. Check the published page.',
          'quoin',
        ),
        isUnchecked: true,
      };
    }
    const [code] = selectOwn(subject, 'style, script:not([type*=json])');
    if (code) {
      yield {
        element: code,
        title: __('A script or stylesheet was not checked', 'quoin'),
        message: __('It may change what readers get. Check the published page.', 'quoin'),
        isUnchecked: true,
      };
    }
    const embedded = {
      title: __('Embedded content was not checked', 'quoin'),
      message: __('It comes from another page. If it is a video, make sure that it has captions.', 'quoin'),
      isUnchecked: true,
    };
    if (name === 'core/embed' && attributes.url) yield { ...embedded, excerpt: String(attributes.url) };
    // A file block's preview repeats its link.
    if (name === 'core/file') return;
    for (const element of selectOwn(subject, 'iframe, embed, object')) {
      if (element.parent && isExposed(element.parent) && !('hidden' in element.attribs))
        yield { ...embedded, element, excerpt: attributeOf(element, 'src') || attributeOf(element, 'data') };
    }
  },
};
