import { createRoot } from 'react-dom/client';
import { flushSync } from 'react-dom';

/** Shows the widget that the page names. The keys that it lists as broken never reach the widget. */
export function mount(widgets) {
  const root = document.querySelector('main');
  const { widget, broken } = root.dataset;
  if (broken) {
    const swallow = (event) => {
      if (!event.key.startsWith(broken)) return;
      event.preventDefault();
      event.stopImmediatePropagation();
    };
    window.addEventListener('keydown', swallow, true);
  }
  flushSync(() =>
    createRoot(root).render(
      <>
        <p>
          <a href="#before">Before</a>
        </p>
        {widgets[widget]}
        <p>
          <a href="#after">After</a>
        </p>
      </>,
    ),
  );
}
