export default { title: 'Unseen' };

export const Blank = { render: () => null };

export const BlankOnPurpose = {
  render: () => null,
  parameters: { quoinAudit: { waive: { blank: 'A closed banner shows nothing.' } } },
};

export const Leaves = { render: () => <p>Wait</p>, play: () => location.assign('/login') };
