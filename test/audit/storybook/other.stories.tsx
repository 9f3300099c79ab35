export default { title: 'Other' };

export const Faint = {
  render: () => (
    <p className="faint" style={{ color: '#ddd' }}>
      Faint
    </p>
  ),
};
