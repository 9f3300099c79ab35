import { Search, X } from 'lucide-react';
import { SearchControl } from 'quoin';
import * as Aria from 'react-aria-components';
import { names } from '../names.js';

const ALL = names('Search', 300);

export const Quoin = () =>
  ALL.map((name) => (
    <SearchControl key={name} label={name} hideLabelFromVision={false} defaultValue="lamp" />
  ));

export const ReactAria = () =>
  ALL.map((name) => (
    <Aria.SearchField key={name} defaultValue="lamp" className="field">
      <Aria.Label className="label">{name}</Aria.Label>
      <div className="input">
        <Search />
        <Aria.Input />
        <Aria.Button className="small">
          <X />
        </Aria.Button>
      </div>
    </Aria.SearchField>
  ));

export const scenarios = [({ measureMount }) => measureMount('Mount 300 search fields', 'input', 300)];
