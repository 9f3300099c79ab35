import {
  Controls,
  Description,
  Heading,
  Markdown,
  Primary,
  Stories,
  Title,
  useOf,
} from '@storybook/addon-docs/blocks';

function KeyboardTable() {
  const { keyboard } = useOf('meta').preparedMeta.parameters;
  return (
    <>
      <Heading>Keyboard</Heading>
      {keyboard.length === 0 ? (
        <p>It takes no focus and handles no keys.</p>
      ) : (
        <table>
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
                  <kbd>{keys}</kbd>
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

/** Every component's page: its doc comment, first story, props, `parameters.keyboard`, and other stories. */
export function DocsPage() {
  // Many pages show the whole editor, whose props need listing only once.
  const { showsProps = true } = useOf('meta').preparedMeta.parameters;
  return (
    <>
      <Title />
      <Description />
      <Primary />
      {showsProps && (
        <>
          <Heading>Props</Heading>
          <Controls />
        </>
      )}
      <KeyboardTable />
      <Stories includePrimary={false} title="Examples" />
    </>
  );
}
