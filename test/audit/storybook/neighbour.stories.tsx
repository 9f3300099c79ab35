import './neighbour.css';

export default { title: 'Neighbour' };

export const Styled = { render: () => <button>Save</button> };
