import { selectEvery } from '../../blocks/html/select.js';
import { __ } from '../../i18n/translate.js';
import { attributeOf, fileNameOf, isExposed } from '../elements.js';
import { attributeFix } from '../fixes.js';
import { selectOwn } from '../own-html.js';
import type { Rule } from '../rule.js';

// A track with no kind is subtitles.
const CAPTIONS = 'track[src]:not([src=""]):is([kind=captions i], [kind=subtitles i], :not([kind]))';

export const videoCaptions: Rule = {
  id: 'video-captions',
  wcag: ['1.2.2'],
  impact: 'serious',
  *checkBlock(subject) {
    for (const element of selectOwn(subject, 'video')) {
      const address = attributeOf(selectEvery(element, 'source[src]')[0] ?? element, 'src');
      // Such as a cover's background: nobody can hear it.
      const isSilent = 'muted' in element.attribs && !('controls' in element.attribs);
      if (!address || isSilent || !isExposed(element) || selectEvery(element, CAPTIONS).length > 0) continue;
      const { tracks } = subject.block.attributes;
      const offer = {
        label: __('Add captions', 'quoin'),
        field: { label: __('Address of a captions file (.vtt)', 'quoin'), isFileAddress: true },
      };
      const add = (src: string) => ({
        tracks: [
          ...(Array.isArray(tracks) ? tracks : []),
          { src, kind: 'captions', label: __('Captions', 'quoin') },
        ],
      });
      yield {
        element,
        excerpt: fileNameOf(address),
        title: __('Video has no captions', 'quoin'),
        message: __(
          'People who cannot hear it will miss what is said. Add a captions track, unless it is silent or has them in the picture.',
          'quoin',
        ),
        fixes: subject.block.name === 'core/video' ? attributeFix(subject, offer, add) : [],
      };
    }
  },
};
