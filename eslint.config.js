import js from '@eslint/js';
import jsxA11y from 'eslint-plugin-jsx-a11y';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const untranslated = "Pass visible and spoken text through __(text, 'quoin').";
const spokenProps =
  '/^(aria-label|aria-description|aria-roledescription|aria-valuetext|alt|title|label|help|placeholder)$/';

export default defineConfig(
  globalIgnores(['dist', 'storybook-static', '**/.next', '**/next-env.d.ts']),
  js.configs.recommended,
  typescript.configs.recommended,
  jsxA11y.flatConfigs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': ['error', { additionalHooks: 'useClientLayoutEffect' }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
      eqeqeq: ['error', 'smart'],
    },
  },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/consistent-type-imports': 'error',
      'no-restricted-syntax': [
        'error',
        { selector: 'JSXText[value=/[A-Za-z]{2}/]', message: untranslated },
        {
          selector: `JSXAttribute[name.name=${spokenProps}] > Literal[value=/[A-Za-z]/]`,
          message: untranslated,
        },
        { selector: 'CallExpression[callee.name="speak"] > Literal:first-child', message: untranslated },
        {
          selector: 'CallExpression[callee.name=/^(__|_x|_n|_nx)$/] > Literal:last-child[value!="quoin"]',
          message: "The last argument is the text domain, 'quoin'.",
        },
      ],
    },
  },
  {
    files: ['src/{components,rich-text}/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              group: ['**/i18n/*'],
              importNames: ['__', '_x', '_n', '_nx'],
              message: 'Take it from useI18n(), so that a QuoinProvider can set the language.',
            },
          ],
        },
      ],
    },
  },
);
