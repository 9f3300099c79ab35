import { render, screen } from '@testing-library/react';
import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import {
  Button,
  ComboboxControl,
  ConfirmDialog,
  Dropdown,
  DropdownMenu,
  FormTokenField,
  MenuItem,
  Modal,
  Popover,
  SubMenu,
  SuggestionList,
  TextControl,
} from '../../src/index.js';
import { cdp } from '../support/cdp.js';
import { focusedName } from '../support/focus.js';
import { press } from '../support/keys.js';
import { renderIn } from '../support/places.js';

const options = [{ value: 'a', label: 'Apple' }];
const opener = () => screen.getByLabelText('Open', { selector: 'button, input' });
const layerCount = (root = document) =>
  root.querySelectorAll('.quoin-layer:not([role=tooltip]), dialog').length;

function Suggesting() {
  const [field, setField] = useState(null);
  return (
    <>
      <input aria-label="Open" onKeyUp={({ key, target }) => key === 'ArrowDown' && setField(target)} />
      {field && (
        <SuggestionList
          label="Fruit"
          {...{ field, options }}
          onChoose={() => {}}
          onClose={() => setField(null)}
        />
      )}
    </>
  );
}

const dropdown = (content = <TextControl label="Name" />) => (
  <Dropdown
    renderToggle={({ onToggle }) => <Button label="Open" onClick={onToggle} />}
    renderContent={() => content}
  />
);
const menu = (
  <DropdownMenu label="Open">
    <SubMenu label="More">
      <MenuItem>Apple</MenuItem>
    </SubMenu>
  </DropdownMenu>
);
const combobox = <ComboboxControl label="Open" options={options} />;

/** Each with the keys that open it. */
const layers = {
  menu: [menu, 'Enter'],
  submenu: [menu, 'Enter', 'Enter'],
  dropdown: [dropdown(), 'Enter'],
  combobox: [combobox, 'a'],
  'token field': [<FormTokenField key="" label="Open" suggestions={['Apple']} />, 'a'],
  'suggestion list': [<Suggesting key="" />, 'ArrowDown'],
};

function middleOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}

/** A point of the test's frame, as the browser's window has it. */
function onScreen({ x, y }) {
  const frame = window.frameElement.getBoundingClientRect();
  const scale = frame.width / innerWidth;
  return { x: frame.x + x * scale, y: frame.y + y * scale };
}

async function swipe(element) {
  const { x, y } = onScreen(middleOf(element));
  const touch = (type, touchPoints) => cdp().send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', [{ x, y }]);
  await touch('touchMove', [{ x, y: y - 30 }]);
  await touch('touchEnd', []);
}

async function click(element) {
  await commands.mouse(middleOf(element), 'down');
  await commands.mouse(middleOf(element), 'up');
}

const stop = (event) => event.stopPropagation();
const small = { width: 100, height: 60 };

async function open(name) {
  const [element, ...keys] = layers[name];
  render(
    <>
      <div style={{ width: 300, height: 300 }}>{element}</div>
      <p style={small}>Text</p>
      <div
        role="presentation"
        style={small}
        onPointerDown={stop}
        onMouseDown={(event) => event.preventDefault()}
      >
        Map
      </div>
      <iframe title="Ours" style={small} />
      <iframe title="Foreign" sandbox="" style={small} />
    </>,
  );
  opener().focus();
  await press(...keys);
  await expect.poll(layerCount).toBe(keys.length);
}

describe.for(Object.keys(layers))('a %s closes', (name) => {
  test.for([
    ['a swipe', () => swipe(screen.getByText('Text'))],
    ['a swipe over a frame', () => swipe(screen.getByTitle('Ours'))],
    ['a press that the host keeps to itself', () => click(screen.getByText('Map'))],
    ["focus going into another origin's frame", () => screen.getByTitle('Foreign').focus()],
  ])('on %s', async ([, leave]) => {
    await open(name);
    await leave();
    await expect.poll(layerCount).toBe(0);
  });
});

test.for([
  ['menu', 0],
  ['combobox', 0],
  ['dropdown', 1],
])('the wheel, turned beside a %s, leaves %d open', async ([name, count]) => {
  await open(name);
  await userEvent.wheel(screen.getByText('Text'), { delta: { y: 20 } });
  await expect.poll(layerCount).toBe(count);
});

test('a swipe hides a tooltip', async () => {
  render(
    <>
      <Button label="Open" showTooltip />
      <p style={{ marginTop: 200 }}>Text</p>
    </>,
  );
  await press('Tab');
  await screen.findByRole('tooltip');
  await swipe(screen.getByText('Text'));
  await expect.poll(() => screen.queryByRole('tooltip')).toBeNull();
});

test('a combobox takes the name that was typed when a frame is clicked', async () => {
  const onChange = vi.fn();
  render(
    <>
      <ComboboxControl label="Open" options={options} onChange={onChange} />
      <iframe title="Ours" style={{ marginTop: 200 }} />
    </>,
  );
  await userEvent.type(opener(), 'apple');
  await click(screen.getByTitle('Ours'));
  await expect.poll(() => onChange.mock.calls).toEqual([['a']]);
});

test('a popover in a frame closes on a press in the page round it, but not for a frame of its own', async () => {
  render(<p>Text</p>);
  const { container } = renderIn('an iframe', dropdown(<iframe title="Inner" />));
  container.querySelector('button').focus();
  await press('Enter');
  await expect.poll(() => layerCount(container)).toBe(1);
  container.querySelector('iframe').focus();
  await press('a');
  expect(layerCount(container)).toBe(1);
  await click(screen.getByText('Text'));
  await expect.poll(() => layerCount(container)).toBe(0);
});

describe('a double click', () => {
  function Opens({ layer, fromMenu, style }) {
    const [isOpen, setOpen] = useState(false);
    const onClick = () => setOpen(true);
    return (
      <>
        {fromMenu ? (
          <DropdownMenu label="Menu" defaultOpen>
            <MenuItem aria-label="Open" onClick={onClick}>
              Open
            </MenuItem>
          </DropdownMenu>
        ) : (
          <Button label="Open" style={style} onClick={onClick} />
        )}
        {isOpen && layer(() => setOpen(false))}
      </>
    );
  }
  const modal = (close) => (
    <Modal title="Rename" onRequestClose={close}>
      <TextControl label="Name" />
    </Modal>
  );
  const corner = { getBoundingClientRect: () => new DOMRect(600, 400) };
  const popover = (close) => (
    <Popover label="Rename" anchor={corner} onClose={close}>
      <TextControl label="Name" />
    </Popover>
  );

  test.for([
    ['modal', <Opens key="" layer={modal} />, 'Name'],
    ['modal from a menu', <Opens key="" layer={modal} fromMenu />, 'Name'],
    ['popover from a menu', <Opens key="" layer={popover} fromMenu />, 'Name'],
    ['dropdown', dropdown(), 'Name'],
    ['menu', menu, 'More'],
  ])('leaves a %s open with focus in it, and the next click closes it', async ([, element, focused]) => {
    render(element);
    const target = await vi.waitFor(opener);
    let point;
    target.addEventListener('mousedown', ({ x, y }) => (point = { x, y }));
    await userEvent.dblClick(target);
    expect([layerCount(), focusedName()]).toEqual([1, focused]);
    await commands.mouse(point, 'down');
    await commands.mouse(point, 'up');
    await expect.poll(layerCount).toBe(0);
  });

  test('does not answer the question that it opens', async () => {
    const onAnswer = vi.fn();
    const question = () => (
      <ConfirmDialog title="Delete?" onConfirm={onAnswer} onCancel={onAnswer}>
        For good.
      </ConfirmDialog>
    );
    const { rerender } = render(question());
    const { x, y } = middleOf(screen.getByText('OK'));
    rerender(
      <Opens layer={question} style={{ position: 'fixed', left: x, top: y, translate: '-50% -50%' }} />,
    );
    await userEvent.dblClick(opener());
    expect([layerCount(), onAnswer.mock.calls]).toEqual([1, []]);
  });

  test("on a combobox's arrow opens its list, and in its text selects a word", async () => {
    render(
      <ComboboxControl label="Open" options={[{ value: 'a', label: 'Green apple' }]} defaultValue="a" />,
    );
    await userEvent.dblClick(document.querySelector('.quoin-combobox-control__arrow'), { force: true });
    expect(layerCount()).toBe(1);
    await press('Escape');
    await userEvent.dblClick(opener(), { position: { x: 24, y: 12 } });
    expect(opener().value.slice(opener().selectionStart, opener().selectionEnd).trim()).toBe('Green');
  });
});

describe('when an opener goes after its layer has closed', () => {
  function Asks({ name, onDelete, disabled }) {
    const [isOpen, setOpen] = useState(false);
    const close = () => setOpen(false);
    return (
      <>
        <button disabled={disabled} onClick={() => setOpen(true)}>
          {name}
        </button>
        <ConfirmDialog
          title="Delete?"
          isOpen={isOpen}
          onCancel={close}
          onConfirm={() => [close(), onDelete()]}
        >
          For good.
        </ConfirmDialog>
      </>
    );
  }
  const InMenu = ({ name, onDelete }) => (
    <DropdownMenu label={name} controls={[{ title: 'Delete', onClick: onDelete }]} />
  );
  const InPopover = ({ name, onDelete }) => (
    <Dropdown
      renderToggle={({ onToggle }) => <Button onClick={onToggle}>{name}</Button>}
      renderContent={({ onClose }) => <Button onClick={() => [onClose(), onDelete()]}>Delete</Button>}
    />
  );

  async function deleteRow(Row, names, gone, isAtOnce) {
    const others = names.filter((name) => name !== gone);
    const list = (rows, busy) => (
      <ul aria-label="Rows">
        {rows.map((name) => (
          <li key={name}>
            <Row name={name} disabled={name === busy} onDelete={() => isAtOnce && rerender(list(others))} />
          </li>
        ))}
      </ul>
    );
    const { rerender } = render(list(names));
    screen.getByRole('button', { name: gone }).focus();
    await press('Enter');
    await expect.poll(layerCount).toBe(1);
    await press('Enter');
    if (!isAtOnce) await expect.poll(() => [layerCount(), focusedName()]).toEqual([0, gone]);
    return { reply: () => rerender(list(others)), disable: () => rerender(list(names, gone)) };
  }

  describe.for([
    ['dialog', Asks],
    ['menu', InMenu],
    ['popover', InPopover],
  ])('from a %s', ([, Row]) => {
    test.for([true, false])('focus goes to the next row (at once: %s)', async (isAtOnce) => {
      (await deleteRow(Row, ['A', 'B', 'C'], 'B', isAtOnce)).reply();
      await expect.poll(focusedName).toBe('C');
    });
  });

  test.for([
    [['A', 'B', 'C'], 'B'],
    [['C'], 'Rows'],
  ])('from the last of %s, focus goes to %s', async ([names, heir]) => {
    (await deleteRow(Asks, names, 'C')).reply();
    await expect.poll(focusedName).toBe(heir);
  });

  test('one that is disabled while it waits hands focus on too', async () => {
    (await deleteRow(Asks, ['A', 'B', 'C'], 'B')).disable();
    await expect.poll(focusedName).toBe('C');
  });

  test('focus that the user has put away is left alone', async () => {
    const { reply } = await deleteRow(Asks, ['A', 'B'], 'A');
    await commands.mouse({ x: 600, y: 600 }, 'down');
    await commands.mouse({ x: 600, y: 600 }, 'up');
    reply();
    await press('Shift');
    expect(focusedName()).toBe('body');
  });
});
