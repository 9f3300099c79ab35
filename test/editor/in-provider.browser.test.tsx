import { render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { Editor } from '../../src/editor/index.js';
import { QuoinProvider } from '../../src/index.js';
import ar from '../../src/locales/ar.json';
import { click, coreRegistry, press } from './editing.js';

const registry = coreRegistry();
const paragraph = (style) =>
  registry.serialize(registry.createBlock('core/paragraph', { content: 'one two', style }));

test('in a provider’s locale, the editor shows its digits and saves CSS’s', async () => {
  const onChange = vi.fn();
  const start = paragraph({ typography: { lineHeight: '1.5' } });
  render(
    <div lang="ar" dir="rtl" style={{ width: 1100 }}>
      <QuoinProvider locale="ar-EG" translations={ar}>
        <Editor label="Post" {...{ registry, onChange }} defaultValue={start} />
      </QuoinProvider>
    </div>,
  );
  await userEvent.click(screen.getByText('one two'));
  const panel = await screen.findByRole('button', { name: /^Typography/ });
  if (panel.ariaExpanded === 'false') await userEvent.click(panel);
  const field = await screen.findByRole('spinbutton', { name: 'Line height' });
  expect(field).toHaveValue('١٫٥');
  await userEvent.fill(field, '٢٫٥');
  await press('Enter');
  expect(onChange).toHaveBeenLastCalledWith(paragraph({ typography: { lineHeight: '2.5' } }));

  await press('Shift+Alt+O');
  await click('Outline', 'tab');
  await expect.poll(() => screen.getByText('Words').nextElementSibling.textContent).toBe('٢');
});
