import type { ReactNode } from 'react';

export type SlotName = string | symbol;
export type FillProps = Record<string, unknown>;
export type FillContent<Props = FillProps> = ReactNode | ((fillProps: Props) => ReactNode);

/** What is known of one slot. It is replaced whole at each change, and only that slot's listeners are told. */
export interface SlotState {
  fills: ReadonlyMap<string, FillContent>;
  /** Set while the slot takes its fills by portal. */
  portal?: { element: HTMLElement; fillProps: FillProps };
}

export const emptySlot: SlotState = { fills: /* @__PURE__ */ new Map() };

export function createFillRegistry() {
  const slots = new Map<SlotName, SlotState>();
  const listeners = new Map<SlotName, Set<() => void>>();
  const get = (name: SlotName) => slots.get(name) ?? emptySlot;

  return {
    get,
    update(name: SlotName, change: (state: SlotState) => Partial<SlotState>): void {
      const state = { ...get(name), ...change(get(name)) };
      if (state.fills.size > 0 || state.portal) slots.set(name, state);
      else slots.delete(name);
      listeners.get(name)?.forEach((listener) => listener());
    },
    subscribe(name: SlotName, listener: () => void): () => void {
      const own = listeners.get(name) ?? new Set();
      listeners.set(name, own.add(listener));
      return () => {
        own.delete(listener);
        if (own.size === 0) listeners.delete(name);
      };
    },
  };
}

export function renderFill(content: FillContent, fillProps: FillProps): ReactNode {
  return typeof content === 'function' ? content(fillProps) : content;
}
