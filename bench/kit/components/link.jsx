import { Link } from 'quoin';
import * as Aria from 'react-aria-components';
import { names } from '../names.js';

const ALL = names('Page', 1000);

export const Quoin = () =>
  ALL.map((name) => (
    <Link key={name} href={`/${name}`}>
      {name}
    </Link>
  ));

export const ReactAria = () =>
  ALL.map((name) => (
    <Aria.Link key={name} href={`/${name}`} className="link">
      {name}
    </Aria.Link>
  ));

export const Bare = () =>
  ALL.map((name) => (
    <a key={name} href={`/${name}`} className="link">
      {name}
    </a>
  ));

export const scenarios = [({ measureMount }) => measureMount('Mount 1,000 links', 'a', 1000)];
