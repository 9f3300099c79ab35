'use client';
import { X } from 'lucide-react';
import {
  forwardRef,
  useEffect,
  useId,
  useRef,
  useState,
  type HTMLAttributes,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import { hasFocusWithin } from '../../a11y/active-element.js';
import { isFieldKey } from '../../a11y/caret-keys.js';
import { inlineStep } from '../../a11y/direction.js';
import { isOwnedBy } from '../../a11y/focus-order.js';
import { ringAfterKey } from '../../a11y/ring-after-key.js';
import { speak } from '../../a11y/speak.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { sprintf } from '../../i18n/sprintf.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { Button } from '../button/button.js';
import { classNames } from '../class-names.js';
import { hasModifier } from '../navigable/navigable.js';
import { readText } from '../notice/message.js';
import { useFocusHandoff } from '../notice/use-focus-handoff.js';
import { Popover } from '../popover/popover.js';
import type { Placement } from '../popover/use-anchored.js';
import { wrapMixedText } from '../wrap-text.js';
import { storeDismissal, useStoredDismissal } from './dismissals.js';
import { AnchorRing, useGuideAnchor, windowAnchor, type GuideAnchor } from './guide-anchor.js';

export interface GuidePage {
  /** The tip. */
  content: ReactNode;
  /** A few words above it. */
  title?: string;
  /** A picture between the title and the tip. */
  image?: ReactNode;
  /** What it is about: an element, a ref or a selector. While that is missing or hidden, the tip is centred. */
  anchor?: GuideAnchor;
  /** The side of the anchor that it prefers. Default: "bottom-start". */
  placement?: Placement;
}

export interface GuideProps extends Omit<HTMLAttributes<HTMLDivElement>, 'children'> {
  /** The guide's name. */
  contentLabel: string;
  /** The tips, in order. */
  pages: readonly GuidePage[];
  /** The id under which `localStorage` remembers that it was dismissed. Without one, nothing is stored. */
  storageId?: string;
  /** Whether it was dismissed, for an owner that remembers that itself. Then nothing is stored. */
  isDismissed?: boolean;
  /** Called when it is finished or dismissed. */
  onFinish?: () => void;
  /** Whether it takes focus as it appears. If not, its first tip is announced. Default: true. */
  focusOnMount?: boolean;
  /** The text of the button that goes on. Default: "Next". */
  nextButtonText?: string;
  /** The text of the button that goes back. Default: "Previous". */
  previousButtonText?: string;
  /** The text of the last page's button. Default: "Finish". */
  finishButtonText?: string;
}

type TipsProps = Omit<GuideProps, 'storageId' | 'isDismissed'> & { onFinish: () => void };

const Tips = /* @__PURE__ */ forwardRef<HTMLDivElement, TipsProps>(function Tips(
  {
    contentLabel,
    pages,
    onFinish,
    focusOnMount = true,
    nextButtonText,
    previousButtonText,
    finishButtonText,
    className,
    onKeyDown,
    ...rest
  },
  forwardedRef,
) {
  const { __ } = useI18n();
  const id = useId();
  const ref = useRef<HTMLDivElement>(null);
  const pageRef = useRef<HTMLDivElement>(null);
  const nextRef = useRef<HTMLButtonElement>(null);
  const [wanted, setWanted] = useState(0);
  const index = Math.min(wanted, pages.length - 1);
  const page = pages[index];
  const isLast = index === pages.length - 1;
  const anchor = useGuideAnchor(ref, page?.anchor);
  const [middle] = useState(() => windowAnchor(ref));
  // translators: 1: the number of this tip. 2: how many there are.
  const progress = sprintf(__('Step %1$d of %2$d', 'quoin'), index + 1, pages.length);

  // With focus, the first tip is read as the dialog's description.
  const said = useRef(focusOnMount ? index : -1);
  useEffect(() => {
    if (said.current !== index) speak(`${progress}. ${readText(pageRef.current)}`);
    said.current = index;
  });

  function go(to: number) {
    if (!pages[to]) return;
    // The Previous button goes on the first page, and any link goes with its tip.
    if (to === 0 || (pageRef.current && hasFocusWithin(pageRef.current)))
      nextRef.current?.focus(ringAfterKey());
    setWanted(to);
  }

  function handleKeyDown(event: KeyboardEvent<HTMLDivElement>) {
    onKeyDown?.(event);
    const [guide, target] = [event.currentTarget, event.target as Element];
    if (event.defaultPrevented || event.nativeEvent.isComposing || hasModifier(event)) return;
    const step = isOwnedBy(guide, target) && !isFieldKey(event) && inlineStep(event.key, guide);
    if (!step && event.key !== 'Escape') return;
    event.preventDefault();
    if (step) go(index + step);
    else onFinish();
  }

  return (
    <Popover
      aria-describedby={`${id}-progress ${id}`}
      {...rest}
      ref={useMergeRefs<HTMLDivElement>([ref, useFocusHandoff(), forwardedRef])}
      label={contentLabel}
      anchor={anchor ?? middle}
      placement={anchor ? page?.placement : 'bottom'}
      offset={12}
      focusOnMount={focusOnMount}
      className={classNames('quoin-guide', className)}
      onKeyDown={handleKeyDown}
    >
      <div key={index} ref={pageRef} id={id} className="quoin-guide__page">
        {page?.title && <div className="quoin-guide__title">{page.title}</div>}
        {page?.image && <div className="quoin-guide__image">{wrapMixedText(page.image)}</div>}
        <div>{wrapMixedText(page?.content)}</div>
      </div>
      <div className="quoin-guide__footer">
        <span id={`${id}-progress`} className="quoin-guide__progress">
          {progress}
        </span>
        {index > 0 && (
          <Button size="small" variant="tertiary" onClick={() => go(index - 1)}>
            {previousButtonText ?? __('Previous', 'quoin')}
          </Button>
        )}
        <Button
          ref={nextRef}
          size="small"
          variant="primary"
          onClick={() => (isLast ? onFinish() : go(index + 1))}
        >
          {isLast ? (finishButtonText ?? __('Finish', 'quoin')) : (nextButtonText ?? __('Next', 'quoin'))}
        </Button>
      </div>
      <Button
        size="small"
        icon={X}
        label={__('Dismiss tips', 'quoin')}
        className="quoin-guide__dismiss"
        onClick={onFinish}
      />
      {anchor && <AnchorRing element={anchor} />}
    </Popover>
  );
});

/**
 * Tips that point at parts of the interface, one at a time, while the page stays usable. With a `storageId`, a guide
 * that was finished or dismissed stays away until `resetGuide(storageId)`. It is stored in `localStorage`, under
 * `quoin:guide:<storageId>`, as `{"version":1,"dismissed":true}`. A server renders nothing for it.
 */
export const Guide = /* @__PURE__ */ forwardRef<HTMLDivElement, GuideProps>(function Guide(
  { storageId, isDismissed, onFinish, ...rest },
  ref,
) {
  const isStored = useStoredDismissal(isDismissed === undefined ? storageId : undefined);
  const [isClosed, setClosed] = useState(false);
  if (isStored || (isDismissed ?? isClosed) || rest.pages.length === 0) return null;

  function finish() {
    if (isDismissed === undefined) {
      if (storageId === undefined) setClosed(true);
      else storeDismissal(storageId, true);
    }
    onFinish?.();
  }

  return <Tips key={storageId} {...rest} ref={ref} onFinish={finish} />;
});
