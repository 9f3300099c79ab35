import { cleanup, render } from '@testing-library/react';
import { createRef, StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { expectNoViolations } from './axe.js';
import { places, renderIn } from './places.js';

const references = ['for', 'aria-labelledby', 'aria-describedby', 'aria-controls', 'aria-activedescendant'];

/** Ids that repeat, and references to ids that are not in the same tree. */
function brokenLinks(container) {
  const ids = [...container.getRootNode().querySelectorAll('[id]')].map(({ id }) => id);
  const wanted = references.flatMap((name) =>
    [...container.querySelectorAll(`[${name}]`)].flatMap((element) => element.getAttribute(name).split(' ')),
  );
  return [
    ...ids.filter((id, index) => ids.indexOf(id) !== index),
    ...wanted.filter((id) => !ids.includes(id)),
  ];
}

/**
 * What every component promises. `make(props)` gives an element with those props spread on the component, and
 * `selector` says which element gets the ref and the other props. `className` may go to that or to a wrapper.
 */
export function describeContract(name, make, selector) {
  describe(`${name} keeps the contract`, () => {
    test('forwards its ref, merges className, passes other props on, and passes axe', async () => {
      const ref = createRef();
      const onPointerUp = vi.fn();
      const { unmount } = render(
        make({ ref, className: 'mine', 'data-mine': 'yes', style: { order: 7 }, onPointerUp }),
      );
      await expect.poll(() => ref.current?.matches(selector)).toBe(true);
      expect(ref.current).toHaveAttribute('data-mine', 'yes');
      expect(document.querySelector('[style*="order: 7"]').contains(ref.current)).toBe(true);
      expect(ref.current.closest('.mine')).not.toBeNull();
      ref.current.dispatchEvent(new PointerEvent('pointerup', { bubbles: true }));
      expect(onPointerUp).toHaveBeenCalledOnce();
      await expectNoViolations();

      const classes = [...ref.current.closest('.mine').classList].filter((token) => token !== 'mine');
      unmount();
      expect(ref.current).toBeNull();
      render(make({ ref }));
      await expect.poll(() => ref.current).not.toBeNull();
      const { classList } = ref.current.closest(['*', ...classes].join('.'));
      expect([...classList]).toEqual(classes);
    });

    test('hydrates what a server rendered, twice on a page, under StrictMode', () => {
      const page = (
        <StrictMode>
          {make({})}
          {make({})}
        </StrictMode>
      );
      const container = document.body.appendChild(document.createElement('div'));
      container.innerHTML = renderToString(page);
      const served = [...container.querySelectorAll(selector)];
      const onRecoverableError = vi.fn();
      render(page, { container, hydrate: true, onRecoverableError });
      expect(onRecoverableError).not.toHaveBeenCalled();
      expect(served.filter((element) => !element.isConnected)).toEqual([]);
      expect(brokenLinks(container)).toEqual([]);
    });

    test('stays inside a shadow root or an iframe, and looks the same there', async () => {
      const look = (element) => {
        const { display, position, borderRadius } =
          element.ownerDocument.defaultView.getComputedStyle(element);
        return { display, position, borderRadius };
      };
      const ref = createRef();
      render(make({ ref }));
      await expect.poll(() => ref.current).not.toBeNull();
      const expected = look(ref.current);
      cleanup();
      for (const place of places) {
        const { container, remove } = renderIn(place, make({ ref }));
        await expect.poll(() => container.contains(ref.current), { message: place }).toBe(true);
        expect(look(ref.current), place).toEqual(expected);
        expect(brokenLinks(container), place).toEqual([]);
        cleanup();
        remove();
      }
    });
  });
}
