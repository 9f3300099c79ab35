import { ArrowRight, PenLine } from 'lucide-react';
import { Button, Flex, Icon } from 'quoin';
import { useLayoutEffect, useRef, useState, type MouseEvent } from 'react';
import { addons } from 'storybook/preview-api';
import { exhibits, type Exhibit } from './exhibits.js';
import './gallery.css';

/** In the sidebar's order. */
export const kinds = {
  Actions: 'Buttons, and bars of them that are one tab stop.',
  'Text and numbers': 'Fields that read what people really type, in their own locale.',
  Dates: 'Typed or chosen, with limits and time zones.',
  Choices: 'One or several, from two options or ten thousand.',
  Design: 'Colour, size and position, all within reach of the keys.',
  Files: 'Chosen or dropped.',
  Data: 'Rows to sort, select and page through.',
  Navigation: 'Ways round a page and an app.',
  Overlays: 'Layers that take focus, and give it back.',
  Structure: 'What holds a page together.',
  Feedback: 'Messages that are heard as well as seen.',
  Behaviours: 'Focus, shortcuts and slots, for components of your own.',
};

const idOf = (kind: string) => `gallery-${kind.toLowerCase().replaceAll(' ', '-')}`;

/** The props of a link to another page of Storybook, which opens without loading Storybook again. */
const linkTo = (path: string) => ({
  href: `./?path=${path}`,
  target: '_top',
  onClick(event: MouseEvent) {
    if (window.parent === window || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    addons.getChannel().emit('navigateUrl', `?path=${path}`);
  },
});

function Tile({ name, path, example, isWide }: Exhibit) {
  return (
    <div className="gallery__tile" data-wide={isWide ? '' : undefined}>
      <h3>
        <a className="quoin-focusable" {...linkTo(path)}>
          <span>{name}</span>
          <Icon icon={ArrowRight} size={14} />
        </a>
      </h3>
      <div className="gallery__stage" data-name={name}>
        {example}
      </div>
    </div>
  );
}

/** Tiles of a like height share a row, the tallest first. They are sorted once, so that none moves while it is used. */
function Tiles({ exhibits: given }: { exhibits: Exhibit[] }) {
  const ref = useRef<HTMLDivElement>(null);
  const [heights, setHeights] = useState<Record<string, number>>({});
  useLayoutEffect(() => {
    const stages = ref.current?.querySelectorAll<HTMLElement>('.gallery__stage') ?? [];
    setHeights(
      Object.fromEntries([...stages].map(({ dataset, offsetHeight }) => [dataset.name, offsetHeight])),
    );
  }, []);
  const heightOf = ({ name }: Exhibit) => Math.round((heights[name] ?? 0) / 32);
  return (
    <div ref={ref} className="gallery__tiles">
      {given
        .toSorted((a, b) => Number(b.isWide) - Number(a.isWide) || heightOf(b) - heightOf(a))
        .map((exhibit) => (
          <Tile key={exhibit.name} {...exhibit} />
        ))}
    </div>
  );
}

function Links({ label, children }: { label: string; children: { name: string; href: string }[] }) {
  return (
    <ul className="gallery__links" aria-label={label}>
      {children.map(({ name, ...link }) => (
        <li key={name}>
          <a className="quoin-focusable" {...link}>
            {name}
          </a>
        </li>
      ))}
    </ul>
  );
}

/** The kit on one page, with each component live. */
export function Gallery() {
  const sections = Object.entries(kinds)
    .map(([kind, summary]) => ({ kind, summary, members: exhibits.filter((one) => one.kind === kind) }))
    .filter(({ members }) => members.length > 0);
  return (
    <main className="gallery">
      <header className="gallery__head">
        <h1>Quoin</h1>
        <p>
          An accessible React component kit, and a block editor built from it. Everything on this page is
          live, and works by keyboard.
        </p>
        <Flex justify="start" wrap>
          <Button
            variant="primary"
            icon={ArrowRight}
            iconPosition="right"
            {...linkTo('/docs/introduction--docs')}
          >
            Get started
          </Button>
          <Button icon={PenLine} {...linkTo('/story/editor--sample-post')}>
            Open the editor
          </Button>
        </Flex>
        <Links label="Kinds of component">
          {sections.map(({ kind }) => ({ name: kind, href: `#${idOf(kind)}`, target: '_self' }))}
        </Links>
      </header>
      {sections.map(({ kind, summary, members }) => {
        const unseen = members.filter(({ example }) => !example);
        return (
          <section key={kind} id={idOf(kind)} className="gallery__kind">
            <h2>{kind}</h2>
            <p>{summary}</p>
            <Tiles exhibits={members.filter(({ example }) => example)} />
            {unseen.length > 0 && (
              <Links label={`More in ${kind}`}>
                {unseen.map(({ name, path }) => ({ name, ...linkTo(path) }))}
              </Links>
            )}
          </section>
        );
      })}
    </main>
  );
}
