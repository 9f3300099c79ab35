'use client';
import { useEffect, type RefObject } from 'react';

/** The classes that each open dialog asks for, since two may ask for the same. */
const wanted = /* @__PURE__ */ new Map<HTMLElement, string[]>();

/** Gives classes to the `<body>` that an element is in, for as long as it is mounted. */
export function useBodyClass(ref: RefObject<HTMLElement | null>, className: string | undefined): void {
  useEffect(() => {
    const [element, names] = [ref.current, className?.match(/\S+/g)];
    if (!element || !names) return;
    const page = element.ownerDocument;
    wanted.set(element, names);
    page.body.classList.add(...names);
    return () => {
      wanted.delete(element);
      const kept = [...wanted].flatMap(([other, classes]) => (other.ownerDocument === page ? classes : []));
      page.body.classList.remove(...names.filter((name) => !kept.includes(name)));
    };
  }, [ref, className]);
}
