export default { title: 'Sample' };

const Nameless = () => <button style={{ width: 40, height: 40 }} />;
const Fine = () => <button>Save</button>;

function fail(message) {
  throw new Error(message);
}

export const Sound = { render: Fine };

export const Throws = { render: () => fail('No such town') };

export const PlayThrows = { render: Fine, play: () => fail('No such button') };

export const Leaks = {
  render: Fine,
  play: () =>
    document.head.insertAdjacentHTML('beforeend', '<style>.later { color: #eee; background: #fff }</style>'),
};

export const AfterTheLeak = { render: () => <p className="later">Readable</p> };

export const FaultyAfterPlay = {
  render: Fine,
  async play({ canvasElement }) {
    await new Promise((resume) => setTimeout(resume, 300));
    canvasElement.querySelector('button').innerHTML = '<svg width="30" height="30"></svg>';
  },
};

export const Waived = {
  render: Nameless,
  parameters: { quoinAudit: { waive: { 'button-name': 'It shows what not to do.' } } },
};

export const WaivedWithoutReason = {
  render: Nameless,
  parameters: { quoinAudit: { waive: { 'button-name': ' ' } } },
};

export const Hangs = { render: Fine, play: () => new Promise(() => {}) };
