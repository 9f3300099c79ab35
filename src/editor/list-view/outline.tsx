'use client';
import { TriangleAlert } from 'lucide-react';
import { memo, useEffect, useState, useRef, type CSSProperties } from 'react';
import { useFieldLocale } from '../../components/base-control/use-field-locale.js';
import { __, _n, sprintf } from '../../i18n/index.js';
import { Icon } from '../../index.js';
import { useEditor } from '../context.js';
import { caretIn } from '../state/selection.js';
import type { Tree } from '../state/tree.js';
import { surveyPost, type Heading, type Survey } from './survey.js';

const WORDS_A_MINUTE = 230;
const PAUSE_MS = 400;
const SLICE_MS = 12;

/** The post is surveyed when typing pauses, and in slices that leave time for the next key. */
function useSurvey(): Survey | undefined {
  const { post } = useEditor();
  const [survey, setSurvey] = useState<Survey>();
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout>;
    let seen: Tree = post.state.tree;
    function work(steps = surveyPost(post.state.registry, seen.blocks)) {
      const deadline = performance.now() + SLICE_MS;
      let step = steps.next();
      while (!step.done && performance.now() < deadline) step = steps.next();
      if (step.done) setSurvey(step.value);
      else timer = setTimeout(() => work(steps));
    }
    work();
    const stop = post.store.subscribe(() => {
      if (post.state.tree === seen) return;
      seen = post.state.tree;
      clearTimeout(timer);
      timer = setTimeout(() => work(), PAUSE_MS);
    });
    return () => {
      stop();
      clearTimeout(timer);
    };
  }, [post]);
  return survey;
}

function formatReadingTime(words: number): string {
  if (words > 0 && words < WORDS_A_MINUTE / 2) return __('< 1 min', 'quoin');
  const minutes = Math.round(words / WORDS_A_MINUTE);
  // translators: %d is a number of minutes.
  return sprintf(_n('%d min', '%d min', minutes, 'quoin'), minutes);
}

const HeadingItem = /* @__PURE__ */ memo(function HeadingItem({ clientId, level, text, skipped }: Heading) {
  const editor = useEditor();
  const problems = [
    !text && __('Empty heading', 'quoin'),
    // translators: %d is a heading level, from 2 to 5.
    skipped && sprintf(__('Skips level %d', 'quoin'), skipped),
  ].filter(Boolean);

  function jump() {
    editor.view.elementOf(clientId)?.scrollIntoView?.({ block: 'center' });
    editor.setUi({ isSelecting: false });
    editor.edit({ steps: [], selection: caretIn(clientId, 0) });
  }

  return (
    <li style={{ '--_level': level } as CSSProperties}>
      <button
        type="button"
        className="quoin-focusable quoin-bare-button quoin-outline__heading"
        onClick={jump}
      >
        {/* translators: %d is a heading level, from 1 to 6. */}
        <span className="quoin-outline__level">{sprintf(__('H%d', 'quoin'), level)}</span>{' '}
        <span>
          <bdi>{text}</bdi>
          {problems.map((problem) => (
            <span key={String(problem)} className="quoin-outline__problem">
              {' '}
              <Icon icon={TriangleAlert} size={14} />
              <span>{problem}</span>{' '}
            </span>
          ))}
        </span>
      </button>
    </li>
  );
});

/** The post's length, and its headings. */
export function Outline() {
  const survey = useSurvey();
  const ref = useRef<HTMLDivElement>(null);
  const locale = useFieldLocale(ref);
  const figures = [
    [__('Words', 'quoin'), survey?.words.toLocaleString(locale)],
    [__('Characters', 'quoin'), survey?.characters.toLocaleString(locale)],
    [__('Reading time', 'quoin'), survey && formatReadingTime(survey.words)],
  ];
  return (
    <div ref={ref} className="quoin-outline" aria-busy={!survey}>
      <dl className="quoin-outline__figures">
        {figures.map(([name, value = '…']) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      {survey?.headings.length === 0 && (
        <p className="quoin-outline__note">{__('Headings show here as you add them.', 'quoin')}</p>
      )}
      {Boolean(survey?.headings.length) && (
        <ol aria-label={__('Headings', 'quoin')} className="quoin-outline__headings">
          {survey?.headings.map((heading) => (
            <HeadingItem key={heading.clientId} {...heading} />
          ))}
        </ol>
      )}
    </div>
  );
}
