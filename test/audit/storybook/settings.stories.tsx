export default { title: 'Settings' };

const Nameless = () => <button style={{ width: 40, height: 40 }} />;

const TwoFaults = () => (
  <>
    <div className="widget">
      <Nameless />
    </div>
    <p style={{ color: '#ddd' }}>Faint</p>
  </>
);
const withAddon = (a11y) => ({ render: TwoFaults, parameters: { a11y } });

export const Disabled = withAddon({ disable: true });
export const Todo = withAddon({ test: 'todo' });
export const Manual = { render: TwoFaults, globals: { a11y: { manual: true } } };
export const ConfigRule = withAddon({ config: { rules: [{ id: 'button-name', enabled: false }] } });
export const OptionsRule = withAddon({ options: { rules: { 'button-name': { enabled: false } } } });
export const RunOnly = withAddon({ options: { runOnly: ['wcag2aa'] } });
export const Excluded = withAddon({ context: { exclude: ['.widget'] } });
export const Included = withAddon({ context: 'p' });
export const Untested = { render: TwoFaults, tags: ['!test'] };

function needs(size) {
  const found = `${innerWidth}x${innerHeight}`;
  if (found !== size) throw new Error(`The window is ${found}.`);
}
const inWindow = (size, more) => ({ render: () => <p>Fits</p>, play: () => needs(size), ...more });
const kiosk = { styles: { width: '500px', height: '100%' } };

export const WindowBuiltIn = inWindow('568x320', {
  globals: { viewport: { value: 'mobile1', isRotated: true } },
});
export const WindowOwn = inWindow('500x800', {
  parameters: { viewport: { viewports: { kiosk }, defaultViewport: 'kiosk' } },
});
export const WindowUsual = inWindow('1280x800');

export const ByAddress = {
  args: { label: 'Save' },
  render: ({ label }, { globals }) => (
    <button style={{ width: 80, height: 40, color: globals.theme === 'faint' ? '#ddd' : '#000' }}>
      {label === 'Save' && label}
    </button>
  ),
};
