'use client';
import {
  createContext,
  forwardRef,
  useContext,
  useEffect,
  useMemo,
  useRef,
  useState,
  type HTMLAttributes,
} from 'react';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import { createShortcutRegistry } from './shortcut-registry.js';

/** New keys for shortcuts, by id. An empty list switches one off. */
export type ShortcutBindings = Readonly<Record<string, string | readonly string[]>>;

export const ScopeContext = /* @__PURE__ */ createContext<{
  registry: ReturnType<typeof createShortcutRegistry>;
  bindings: ShortcutBindings;
} | null>(null);

export interface ShortcutScopeProps extends HTMLAttributes<HTMLDivElement> {
  /** New keys for shortcuts, by id, here and in the scopes inside. An empty list switches one off. */
  bindings?: ShortcutBindings;
  /** Whether its shortcuts work wherever focus is on the page, for an app that owns the page. Default: false. */
  isGlobal?: boolean;
}

/**
 * The part of the page where the shortcuts declared inside it, with `useShortcut`, work. Scopes nest, and the
 * innermost wins. Shortcuts work on any keyboard layout, and never take a character that is being typed in a field.
 */
export const ShortcutScope = /* @__PURE__ */ forwardRef<HTMLDivElement, ShortcutScopeProps>(
  function ShortcutScope({ bindings, isGlobal, onKeyDown, ...rest }, forwardedRef) {
    const ref = useRef<HTMLDivElement>(null);
    const [registry] = useState(createShortcutRegistry);
    const inherited = useContext(ScopeContext)?.bindings;
    const scope = useMemo(
      () => ({ registry, bindings: { ...inherited, ...bindings } }),
      [registry, inherited, bindings],
    );

    useEffect(() => {
      const element = ref.current;
      if (!isGlobal || !element) return;
      const listener = (event: KeyboardEvent) => registry.handle(event, element);
      element.ownerDocument.addEventListener('keydown', listener);
      return () => element.ownerDocument.removeEventListener('keydown', listener);
    }, [isGlobal, registry]);

    return (
      <ScopeContext.Provider value={scope}>
        {/* eslint-disable-next-line jsx-a11y/no-static-element-interactions -- It hears keys that bubble from within. */}
        <div
          {...rest}
          ref={useMergeRefs([ref, forwardedRef])}
          onKeyDown={(event) => {
            onKeyDown?.(event);
            if (registry.handle(event.nativeEvent, event.currentTarget)) event.preventDefault();
          }}
        />
      </ScopeContext.Provider>
    );
  },
);
