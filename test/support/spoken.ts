/** What the kit's live regions hold now. Poll it: `await expect.poll(spoken).toContain('Saved')`. */
export const spoken = () =>
  [...document.querySelectorAll('[data-quoin-announcer]')].map((region) => region.textContent).join('');
