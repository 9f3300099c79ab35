import { beforeAll, describe, expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import { Button, Flex, Notice } from '../src/index.js';
import { hostFrame } from './support/host-frame.js';

const CLASSES =
  `hidden px-10 rounded-none bg-black bg-red-500 h-96 max-h-none [&_h2]:text-xs data-[variant=primary]:px-1
  bg-quoin-accent text-quoin-text-muted text-quoin-small rounded-quoin-large h-quoin-control p-quoin font-quoin-strong
  p-4 text-sm rounded-lg font-sans dark:underline`.split(/\s+/);

let sheets;
beforeAll(async () => {
  sheets = await commands.hostStylesheets(CLASSES);
});

describe.for(['Tailwind first', 'Tailwind last'])('%s', (order) => {
  const show = (content, css = '') => hostFrame(sheets[order] + css, content);

  test('utilities win over the kit, and the kit over the reset', () => {
    const { styleOf } = show(
      <>
        <Button id="a" className="hidden" text="A" />
        <Button id="b" className="px-10 rounded-none bg-black" variant="primary" size="small" text="B" />
        <Button id="c" className="data-[variant=primary]:px-1" variant="primary" text="C" />
      </>,
    );
    expect(styleOf('#a').display).toBe('none');
    expect(styleOf('#b')).toMatchObject({
      paddingLeft: '40px',
      borderRadius: '0px',
      backgroundColor: 'rgb(0, 0, 0)',
    });
    expect(styleOf('#c')).toMatchObject({
      paddingLeft: '4px',
      borderRadius: '6px',
      backgroundColor: 'rgb(43, 80, 200)',
    });
  });

  test('utilities win on the editor and on the elements of a post', () => {
    const { styleOf } = show(`<div class="quoin-ui quoin-editor hidden rounded-none max-h-none"></div>
      <div class="quoin-content [&_h2]:text-xs"><h2>Title</h2><ul class="wp-block-list p-4"></ul></div>`);
    expect(styleOf('.quoin-editor')).toMatchObject({
      display: 'none',
      borderRadius: '0px',
      maxHeight: 'none',
    });
    expect(styleOf('h2').fontSize).toBe('12px');
    expect(styleOf('ul').paddingLeft).toBe('16px');
  });

  test('the tokens are theme values, read where the element stands', () => {
    const { styleOf } = show(`<div data-quoin-theme="dark" style="--quoin-radius-large: 3px">
      <p class="bg-quoin-accent text-quoin-text-muted text-quoin-small rounded-quoin-large h-quoin-control p-quoin font-quoin-strong">`);
    expect(styleOf('p')).toMatchObject({
      backgroundColor: 'rgb(157, 180, 255)',
      color: 'rgb(179, 172, 164)',
      fontSize: '13px',
      borderRadius: '3px',
      height: '36px',
      padding: '4px',
      fontWeight: '550',
    });
  });

  test('Tailwind’s own names keep their values', () => {
    const look = (css) => {
      const { padding, fontSize, fontFamily, borderRadius } = hostFrame(
        css,
        '<p class="p-4 text-sm rounded-lg font-sans">',
      ).styleOf('p');
      return { padding, fontSize, fontFamily, borderRadius };
    };
    expect(look(sheets[order])).toEqual(look(sheets['Tailwind, with the plain files']));
  });

  test('the class "dark" is the dark theme, unless the attribute says otherwise', () => {
    const { styleOf } = show(
      <>
        <div className="dark">
          <Button id="a" text="A" />
        </div>
        <div className="dark" data-quoin-theme="light">
          <Button id="b" text="B" />
        </div>
      </>,
    );
    expect(styleOf('#a').color).toBe('rgb(242, 239, 235)');
    expect(styleOf('#b').color).toBe('rgb(33, 30, 27)');
  });

  test.for(['theme', 'base'])('a token that is set in the %s layer wins', (layer) => {
    const { styleOf } = show(<Button text="A" />, `@layer ${layer} { :root { --quoin-radius: 1px } }`);
    expect(styleOf('button').borderRadius).toBe('1px');
  });
});

test.for(['none', 'Tailwind first'])('the hidden attribute hides a component (%s)', (host) => {
  const { page, styleOf } = hostFrame(
    sheets[host],
    <>
      <Button id="a" hidden text="A" />
      <Flex id="b" hidden />
      <Notice id="c" hidden>
        C
      </Notice>
    </>,
  );
  expect([...page.body.children].map(({ id }) => styleOf(`#${id}`).display)).toEqual([
    'none',
    'none',
    'none',
  ]);
});
