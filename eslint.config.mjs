import js from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The library's folders, top first. Each may import only from those after it, so the core knows none of its extras. */
const LAYERS = [
  ...['anchored', 'directives', 'helpers', 'features', 'forms', 'popups'],
  ...['surface', 'stack', 'seal', 'frame', 'content', 'ref', 'options', 'parts', 'page'].map(
    (name) => `core/${name}`,
  ),
];

/** Leaves golf to the minifier. */
const PLAIN_STEPS = [
  ['SequenceExpression', 'Write one statement for each step.'],
  [':not(ExpressionStatement, ForStatement) > AssignmentExpression', 'Assign in a statement of its own.'],
  ['ReturnStatement > UnaryExpression[operator=void]', 'Make the call, and then return.'],
  ['UnaryExpression[operator=void] > LogicalExpression', 'Write an if.'],
].map(([selector, message]) => ({ selector, message }));

const importsRunDownward = LAYERS.map((layer, level) => ({
  files: [`projects/ngx-parley/src/${layer}/**/*.ts`],
  ignores: ['**/*.spec.ts'],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        paths: [
          'ngx-parley',
          'ngx-parley/router',
          'ngx-parley/testing',
          '@angular/router',
          '@angular/forms',
          '@angular/material/dialog',
          '@angular/animations',
        ],
        patterns: [
          {
            regex: `^(\\.\\./)+(${[...LAYERS.slice(0, level), 'dialog-service'].join('|').replaceAll('core/', '')})(/|$)`,
          },
          ...(layer.startsWith('core/')
            ? []
            : [{ regex: '/core/', message: "Import from the core's index." }]),
          // It composes the core with its extras.
          ...(level > LAYERS.indexOf('directives') ? [{ regex: '/dialog-opener$' }] : []),
        ],
      },
    ],
  },
}));

export default defineConfig(
  { ignores: ['**/dist', '**/tmp', '**/.angular', 'test-results'] },
  js.configs.recommended,
  { files: ['**/*.{mjs,cjs}'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['**/*.{ts,cts}'],
    extends: [typescript.configs.recommended, angular.configs.tsRecommended],
    processor: angular.processInlineTemplates,
    rules: {
      // A structural directive's inputs have to carry its selector.
      '@angular-eslint/no-input-rename': 'off',
      '@angular-eslint/no-output-rename': 'off',
    },
  },
  {
    files: ['projects/**/*.{ts,cts}'],
    ignores: ['**/*.spec.ts', '**/*.type-test.ts', '**/test/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-restricted-syntax': ['error', ...PLAIN_STEPS],
    },
  },
  importsRunDownward,
  {
    files: ['**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
  },
);
