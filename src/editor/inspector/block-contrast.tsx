'use client';
import { useEffect, useState } from 'react';
import { getAt } from '../../blocks/json-value.js';
import { toHex } from '../../color/color.js';
import { resolveColor } from '../../color/resolve-color.js';
import { ContrastChecker, type ContrastCheckerProps } from '../../index.js';
import { useClientId, useEditor } from '../context.js';
import { slugIn } from './attribute-paths.js';
import { toText, useAttributes, useText, useValue } from './use-attributes.js';
import { useSettings } from './use-settings.js';

const COLORED = '.has-text-color, .has-background';
const PATHS = ['textColor', 'backgroundColor', 'style.color.text', 'style.color.background'];

const styleOf = (element: Element) => element.ownerDocument.defaultView?.getComputedStyle(element);

/** The colour behind an element, or nothing where that is a picture or a gradient. */
function findBackground(element: Element | null, content: Element | null): string | undefined {
  // A page with no colour of its own is published on white, even if the editor is dark.
  if (!element || element === content?.parentElement) return '#fff';
  const { backgroundColor, backgroundImage } = styleOf(element) ?? {};
  if (backgroundImage !== 'none' || element.matches('.wp-block-cover')) return undefined;
  return backgroundColor === 'rgba(0, 0, 0, 0)'
    ? findBackground(element.parentElement, content)
    : backgroundColor;
}

/** Warns of colours that are hard to read. They are measured in the canvas, so those that are inherited count. */
export function BlockContrast() {
  const clientId = useClientId('A setting');
  const { view } = useEditor();
  const [palette] = useSettings('color.palette');
  const chosen = useAttributes((attributes) =>
    PATHS.map((path) => toText(getAt(attributes, path)))
      .join(' ')
      .trim(),
  );
  const [style, fontSize, gradient] = [useValue('style'), useValue('fontSize'), useValue('gradient')];
  const link = useText('style.elements.link.color.text');
  const linkColor = palette.find(({ slug }) => slug === slugIn(link))?.color ?? link;
  const [measured, setMeasured] = useState<ContrastCheckerProps>({});

  useEffect(() => {
    const wrapper = view.elementOf(clientId);
    if (!wrapper) return;
    const isInside = chosen !== '' && !wrapper.matches(COLORED);
    const element = (isInside && wrapper.querySelector(COLORED)) || wrapper;
    const look = styleOf(element);
    // The theme's variables are set on the canvas, and not where the warning stands.
    const linkSeen = resolveColor(linkColor, view.content);
    setMeasured({
      linkColor: linkSeen ? toHex(linkSeen) : linkColor,
      textColor: chosen ? look?.color : undefined,
      backgroundColor: findBackground(element, view.content),
      fallbackBackgroundColor: findBackground(element.parentElement, view.content),
      fontSize: parseFloat(look?.fontSize ?? '') || undefined,
      isBold: Number(look?.fontWeight) >= 700,
    });
  }, [view, clientId, chosen, style, fontSize, gradient, palette, linkColor]);

  return measured.backgroundColor && <ContrastChecker {...measured} />;
}
