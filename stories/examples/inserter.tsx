import { Editor, type Completer } from 'quoin/editor';
import { registerCoreBlocks } from 'quoin/library';
import 'quoin/styles.css';
import 'quoin/editor.css';

registerCoreBlocks();

const teams: Completer<string> = {
  name: 'teams',
  triggerPrefix: '@',
  options: ['Archive', 'Bindery', 'Press room'],
  getOptionLabel: (team) => team,
  getOptionCompletion: (team) => `@${team} `,
};

export default function Example() {
  return <Editor label="Post" completers={[teams]} />;
}
