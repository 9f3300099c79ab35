import { __ } from '../../i18n/index.js';
import type { GuidePage } from '../../index.js';
import type { EditorController } from '../controller.js';
import { KeyHints } from '../inspector/key-hints.js';

/** A selector as an anchor would find another editor's control, and an element would go stale. */
const anchorTo = (find: () => Element | null | undefined) => ({
  get current() {
    return find() ?? null;
  },
});

function tip(text: string, commands: readonly string[]) {
  return (
    <>
      <p className="quoin-tour__text">{text}</p>
      <KeyHints ids={commands} />
    </>
  );
}

export function listTips(editor: EditorController, header: { current: Element | null }): GuidePage[] {
  const control = (selector: string) => anchorTo(() => header.current?.querySelector(selector));
  const checks: GuidePage = {
    title: __('Write for everyone', 'quoin'),
    content: tip(
      __('Missing alt text, skipped headings and vague links are counted here as you write.', 'quoin'),
      ['toggle-checks'],
    ),
    anchor: control('.quoin-checks-button'),
    placement: 'bottom-end',
  };
  return [
    {
      title: __('Add a block', 'quoin'),
      content: tip(
        __(
          'Headings, pictures and lists are all blocks. Choose one here, or type / on an empty line.',
          'quoin',
        ),
        ['toggle-inserter'],
      ),
      anchor: control('.quoin-editor__tools .quoin-dropdown > button'),
    },
    {
      title: __('Shape it', 'quoin'),
      content: tip(__('The block that you are in has a toolbar, to format, move or change it.', 'quoin'), [
        'focus-toolbar',
      ]),
      // A whole block, such as a cover, may leave no room beside it.
      anchor: anchorTo(() => editor.view.content?.querySelector('.quoin-rich-text')),
    },
    {
      title: __('Adjust the details', 'quoin'),
      content: tip(
        __('Colour, type and spacing are in the settings, which this opens and closes.', 'quoin'),
        ['focus-inspector'],
      ),
      anchor: control('.quoin-editor__settings'),
      placement: 'bottom-end',
    },
    ...(editor.settings.get().checks === false ? [] : [checks]),
    {
      title: __('Find anything', 'quoin'),
      content: tip(
        __('This menu can search every command, change your keys and replay these tips.', 'quoin'),
        ['palette', 'help'],
      ),
      anchor: control('.quoin-editor__more'),
      placement: 'bottom-end',
    },
  ];
}
