import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { mayImportRules } from './scripts/lint/may-import.mjs';
import { readabilityRules } from './scripts/lint/readability.mjs';

export default [
  {
    ignores: [
      '**/dist/',
      '**/.vitepress/cache/',
      '**/.vitepress/.temp/',
      'docs-site/api/',
      'test-output/',
      '**/*.timestamp-*',
      'scripts/compat/releases/*/api/',
    ],
  },
  js.configs.recommended,
  ...tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      // Walking up or down a tree starts from `let view = this`.
      '@typescript-eslint/no-this-alias': 'off',
    },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error', ...readabilityRules },
  },
  ...mayImportRules,
];
