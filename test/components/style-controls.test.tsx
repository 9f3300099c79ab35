import { fireEvent, render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { BoxControl } from '../../src/components/box-control/box-control.js';
import { ColorPalette } from '../../src/components/color-palette/color-palette.js';
import { ResizableBox } from '../../src/components/resizable-box/resizable-box.js';

test('BoxControl takes a length in jsdom', () => {
  const onChange = vi.fn();
  render(<BoxControl label="Padding" sides={['top']} onChange={onChange} />);
  fireEvent.change(screen.getByRole('spinbutton'), { target: { value: 'calc(1em + 2px)' } });
  expect(onChange.mock.calls).toEqual([[{ top: 'calc(1em + 2px)' }]]);
});

test('ColorPalette takes a custom colour in jsdom', async () => {
  const onChange = vi.fn();
  render(<ColorPalette label="Text" colors={[{ color: 'tan' }]} onChange={onChange} />);
  fireEvent.click(screen.getByRole('button', { name: 'Custom' }));
  fireEvent.change(await screen.findByRole('textbox'), { target: { value: 'navy' } });
  fireEvent.blur(screen.getByRole('textbox'));
  expect(onChange.mock.calls).toEqual([['#000080']]);
});

test('ResizableBox takes keys in jsdom, which has no layout', () => {
  const onChange = vi.fn();
  render(
    <ResizableBox label="Map" defaultSize={{ width: 200, height: 100 }} maxWidth={205} onChange={onChange} />,
  );
  fireEvent.keyDown(screen.getByRole('separator', { name: 'Map width' }), { key: 'ArrowRight' });
  expect(onChange.mock.calls).toEqual([[{ width: 205, height: 100 }]]);
});
