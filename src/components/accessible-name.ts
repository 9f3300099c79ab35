import { useEffect, type RefObject } from 'react';

/** The props that name a widget. One of the three is required. */
export type NameProps =
  | {
      /** Its name, for screen readers. One of `label`, `aria-label` and `aria-labelledby` is required. */
      label: string;
      'aria-label'?: string;
      'aria-labelledby'?: string;
    }
  | { label?: string; 'aria-label': string; 'aria-labelledby'?: string }
  | { label?: string; 'aria-label'?: string; 'aria-labelledby': string };

function isNamed(element: Element, fromContent: boolean): boolean {
  if (['aria-label', 'aria-labelledby', 'title'].some((name) => element.getAttribute(name)?.trim()))
    return true;
  if ((element as Partial<HTMLButtonElement>).labels?.length) return true;
  return (
    fromContent &&
    Boolean(element.textContent?.trim() || element.querySelector('[alt]:not([alt=""]), [aria-label]'))
  );
}

function useDevelopmentCheck(
  component: string | undefined,
  ref: RefObject<Element | null>,
  fromContent = false,
): void {
  useEffect(() => {
    if (component && ref.current && !isNamed(ref.current, fromContent)) {
      console.error(
        `Quoin: a ${component} has no name, so a screen reader cannot say what it is. Give it a label.`,
      );
    }
  }, [component, ref, fromContent]);
}

/** In development, reports a mounted `component` that a screen reader could not name. */
export const useNameCheck: typeof useDevelopmentCheck =
  process.env.NODE_ENV === 'production' ? () => {} : useDevelopmentCheck;
