import { Upload } from 'lucide-react';
import { DropZone } from 'quoin';
import * as Aria from 'react-aria-components';
import { names } from '../names.js';

const ALL = names('Files', 200);

export const Quoin = () => ALL.map((name) => <DropZone key={name} label={name} />);

export const ReactAria = () =>
  ALL.map((name) => (
    <div key={name} className="field">
      <span className="label">{name}</span>
      <Aria.DropZone aria-label={name} className="zone">
        <Upload />
        <Aria.Text slot="label">Drop files here</Aria.Text>
        <Aria.FileTrigger allowsMultiple>
          <Aria.Button className="button">Choose files</Aria.Button>
        </Aria.FileTrigger>
      </Aria.DropZone>
    </div>
  ));

export const scenarios = [({ measureMount }) => measureMount('Mount 200 drop zones', 'svg', 200)];
