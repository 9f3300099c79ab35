import {
  Canvas,
  Controls,
  Description,
  DocsContext,
  Heading,
  Markdown,
  PureArgsTable,
  Source,
  Stories,
  Subheading,
  Title,
  useOf,
} from '@storybook/addon-docs/blocks';
import { useContext } from 'react';
import './docs-page.css';
import { Keycaps } from './keycaps.js';

function Imports({ imports }) {
  const lines = [...new Set(imports.map(({ from }) => from))].map((entry) => {
    const names = imports.filter(({ from }) => from === entry).map(({ name }) => name);
    const list = names.join(', ').length > 70 ? `\n  ${names.join(',\n  ')},\n` : ` ${names.join(', ')} `;
    return `import {${list}} from '${entry}';`;
  });
  return (
    <>
      {imports.map(({ name }) => (
        <span key={name} id={`import-${name}`} />
      ))}
      {lines.length > 0 && <Source dark language="tsx" code={lines.join('\n')} />}
    </>
  );
}

/** The first story, which the controls change. Its code is open. */
function Primary() {
  const [{ moduleExport, parameters }] = useContext(DocsContext).componentStories();
  return (
    <>
      <Description of={moduleExport} />
      <Canvas
        of={moduleExport}
        story={{ __primary: true }}
        sourceState={parameters.page.example ? 'none' : 'shown'}
      />
    </>
  );
}

function OtherProps({ attributes = [] }) {
  const types = attributes.map((name) => `\`${name}\``).join(' or ');
  return (
    types && (
      <Markdown>{`It also takes the other attributes of its element, as in React's ${types}.`}</Markdown>
    )
  );
}

function Part({ name, description, argTypes, attributes }) {
  return (
    <>
      <Subheading>{name}</Subheading>
      <Markdown>{description}</Markdown>
      {Object.keys(argTypes).length > 0 && <PureArgsTable rows={argTypes} />}
      <OtherProps attributes={attributes} />
    </>
  );
}

function KeyboardTable() {
  const { keyboard } = useOf('meta').preparedMeta.parameters;
  return (
    <>
      <Heading>Keyboard</Heading>
      {keyboard.length === 0 ? (
        <p>It takes no focus and handles no keys.</p>
      ) : (
        <table className="docs-keys">
          <thead>
            <tr>
              <th scope="col">Key</th>
              <th scope="col">What it does</th>
            </tr>
          </thead>
          <tbody>
            {keyboard.map(([keys, effect]) => (
              <tr key={keys}>
                <td>
                  <Keycaps>{keys}</Keycaps>
                </td>
                <td>
                  <Markdown>{effect}</Markdown>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </>
  );
}

/** Every component's page: its doc comment, import, first story, props, parts, `parameters.keyboard`, and other stories. */
export function DocsPage() {
  const { argTypes, parameters } = useOf('meta').preparedMeta;
  // Many pages show the whole editor, whose props need listing only once.
  const { showsProps = true, page } = parameters;
  return (
    <>
      <Title />
      <Description />
      {page.imports && <Imports imports={page.imports} />}
      <Primary />
      {page.example && (
        <>
          <Heading>In your app</Heading>
          <Source dark language="tsx" code={page.example} />
        </>
      )}
      {showsProps && Object.keys(argTypes).length > 0 && (
        <>
          <Heading>Props</Heading>
          <Controls />
          <OtherProps attributes={page.attributes} />
        </>
      )}
      {page.parts.map((part) => (
        <Part key={part.name} {...part} />
      ))}
      <KeyboardTable />
      <Stories includePrimary={false} title="Examples" />
    </>
  );
}
