// For dependency-cruiser: what each folder of src may import. docs/architecture.md has the same table.
// Widgets come only through the kit's entry. These files of components/ are not widgets.
const kit = [
  'a11y',
  'i18n',
  'index.ts',
  'components/class-names.ts',
  'components/accessible-name.ts',
  // What a `QuoinProvider` sets.
  'components/base-control/use-field-locale.ts',
  'components/link/router-link.ts',
  // What makes the editor itself a field of a form.
  'components/base-control/field-ids.ts',
  'components/base-control/field-notes.tsx',
  'components/base-control/use-field-value.ts',
  'components/base-control/use-register-check.ts',
  'components/base-control/use-validity.tsx',
  'components/base-control/whole-field.ts',
  'components/dropdown/dropdown-with.tsx',
  'components/listbox/options.ts',
];
const allowed = {
  i18n: [],
  html: [],
  color: [],
  a11y: ['i18n'],
  components: ['a11y', 'i18n', 'color', 'html/url.ts', 'html/referrer.ts'],
  'index.ts': ['a11y', 'i18n', 'components'],
  'rich-text': [...kit, 'html', 'components'],
  testing: ['a11y'],
  audit: ['checks/judgement.ts', 'checks/word-list.ts'],
  cli: ['audit', 'i18n', 'html', 'blocks', 'checks', 'library'],
  blocks: ['i18n', 'html'],
  checks: ['i18n', 'html', 'color', 'blocks'],
  storage: ['i18n', 'html', 'blocks'],
  editor: [...kit, 'html', 'color', 'rich-text', 'blocks', 'checks', 'storage'],
  library: [...kit, 'html', 'color', 'rich-text', 'blocks', 'storage', 'editor'],
};

const anyOf = (names) => `^src/(${names.join('|')})(/|$)`;
const rule = (name, from, to) => ({ name, severity: 'error', from, to });

export default {
  forbidden: [
    ...Object.entries(allowed).map(([name, others]) =>
      rule(
        `${name}-imports-one-way`,
        { path: anyOf([name]) },
        { path: '^src/', pathNot: anyOf([name, ...others]) },
      ),
    ),
    rule('folder-has-no-rule', { pathNot: anyOf(Object.keys(allowed)) }, {}),
    rule('no-cycles', {}, { circular: true }),
    rule('unresolved', {}, { couldNotResolve: true }),
    rule(
      'state-has-no-react',
      { path: '^src/editor/state/' },
      { path: 'node_modules/(@types/)?react(-dom)?/' },
    ),
    rule('no-server-renderer', {}, { path: 'react-dom/server' }),
    rule(
      'undeclared-dependency',
      {},
      { dependencyTypes: ['npm-dev', 'npm-no-pkg'], dependencyTypesNot: ['npm-peer'], pathNot: '@types/' },
    ),
  ],
  options: {
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'default'],
      mainFields: ['module', 'main'],
    },
  },
};
