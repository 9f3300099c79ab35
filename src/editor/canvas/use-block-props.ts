'use client';
import { useContext, useMemo, type HTMLAttributes, type Ref, type RefCallback } from 'react';
import { mergeRefs } from '../../a11y/use-merge-refs.js';
import { getSaveProps } from '../../blocks/save-props.js';
import { toFluidSize } from '../../blocks/theme/fluid.js';
import { classNames } from '../../components/class-names.js';
import { getBlockTitle } from '../block-labels.js';
import { ThemeContext, useClientId, useEditor } from '../context.js';
import { getBlock } from '../state/tree.js';
import { adoptRules } from './use-adopted-rules.js';
import { useBlockFacts } from './block-facts.js';
import { getBlockLook, type BlockLook } from './block-look.js';

interface WrapperOptions extends HTMLAttributes<HTMLElement> {
  ref?: Ref<HTMLElement>;
}

interface WrapperProps extends HTMLAttributes<HTMLElement> {
  ref: RefCallback<HTMLElement>;
  'aria-label': string;
  'data-type': string;
  'data-selected'?: '';
}

/** What every block's outermost element has, whether the block is edited or only shown. */
export function useWrapperProps(
  given: WrapperOptions,
  { className, style, css }: BlockLook = {},
): WrapperProps {
  const clientId = useClientId('useBlockProps');
  const { view, state } = useEditor();
  const name = getBlock(state.tree, clientId)?.name ?? '';
  const { ref } = given;
  return {
    role: 'group',
    tabIndex: 0,
    ...given,
    'aria-label': given['aria-label'] ?? getBlockTitle(state.registry, name),
    ref: useMemo(() => {
      const register = (element: HTMLElement | null) => view.setElement(clientId, element);
      if (!ref && !css) return register;
      return mergeRefs([register, ref, (element) => (element && css ? adoptRules(element, css) : undefined)]);
    }, [view, clientId, ref, css]),
    className: classNames('quoin-block', className, given.className),
    style: style ? { ...style, ...definedOnly(given.style) } : given.style,
    'data-type': name,
    'data-selected': useBlockFacts()?.isSelected ? '' : undefined,
  };
}

function useEditProps(props: WrapperOptions = {}): WrapperProps {
  const clientId = useClientId('useBlockProps');
  const editor = useEditor();
  const attributes = useBlockFacts()?.attributes;
  const theme = useContext(ThemeContext);
  const look = useMemo(() => {
    const { registry, tree } = editor.state;
    const block = attributes && getBlock(tree, clientId);
    const found = block ? getBlockLook(registry, block) : {};
    const size = found.style?.fontSize;
    if (typeof size !== 'string') return found;
    // As it is published.
    const fontSize = toFluidSize(size, (path) => theme?.getSetting(path, block?.name));
    return { ...found, style: { ...found.style, fontSize } };
  }, [editor, clientId, attributes, theme]);
  return useWrapperProps(props, look);
}

const definedOnly = (style: object = {}) =>
  Object.fromEntries(Object.entries(style).filter(([, value]) => value !== undefined));

/**
 * The props for a block's outermost element in `edit`, merged with any that are given. They make it focusable and
 * named, and give it its classes. `useBlockProps.save()` is its counterpart in `save`.
 */
export const useBlockProps = /* @__PURE__ */ Object.assign(useEditProps, { save: getSaveProps });
