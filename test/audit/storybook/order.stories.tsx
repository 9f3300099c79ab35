// In each pair, the first story is sound, and what it leaves could hide the fault of the second.
export default { title: 'Order' };

const Fine = () => <button>Save</button>;
const Nameless = () => <button style={{ width: 40, height: 40 }} />;
const faultyIf = (holds, ...loaders) => ({
  loaders: [async () => ({ isFaulty: await Promise.all(loaders.map((load) => load())).then(holds) })],
  render: (_args, { loaded }) => (loaded.isFaulty ? <Nameless /> : <Fine />),
});

function once(start) {
  let started;
  return () => (started ??= start());
}

const mock = once(async () => {
  const { serviceWorker } = navigator;
  const isClaimed = new Promise((resolve) => serviceWorker.addEventListener('controllerchange', resolve));
  await serviceWorker.register('/mock.js');
  if (!serviceWorker.controller) await isClaimed;
  return {};
});
const isMocked = async () => (await fetch('/mocked')).ok;
export const MockedFirst = { render: Fine, loaders: [mock] };
export const MockedSecond = faultyIf(isMocked, mock);

const logIn = once(async () => localStorage.setItem('user', 'yes'));
export const StoredFirst = { render: Fine, loaders: [logIn] };
export const StoredSecond = faultyIf(() => localStorage.getItem('user'), logIn);

export const PatchedFirst = { render: Fine, play: () => void (window.fetch = async () => new Response()) };
export const PatchedSecond = faultyIf(async () => !(await isMocked()));

export const ThemedFirst = { render: Fine, play: () => document.body.classList.add('dark') };
export const ThemedSecond = faultyIf(() => !document.body.classList.contains('dark'));

export const StyledFirst = {
  render: Fine,
  play: () => document.head.insertAdjacentHTML('beforeend', '<style>p { color: #000 !important }</style>'),
};
export const StyledSecond = { render: () => <p style={{ color: '#ddd' }}>Faint</p> };

function refuse(event) {
  event.preventDefault();
  event.target.querySelector('button').innerHTML = '<svg width="30" height="30"></svg>';
}
export const SubmittedFirst = { render: Fine };
export const SubmittedSecond = {
  render: () => (
    <form onSubmit={refuse}>
      <Fine />
    </form>
  ),
  play: ({ canvasElement }) => canvasElement.querySelector('button').click(),
};

export const PressedFirst = {
  render: () => <button onClick={() => document.body.classList.add('dark')}>Darken</button>,
};
export const PressedSecond = faultyIf(() => !document.body.classList.contains('dark'));

export const PostingFirst = { render: Fine };
export const PostingSecond = faultyIf(Boolean, () => fetch('/query', { method: 'POST' }));
