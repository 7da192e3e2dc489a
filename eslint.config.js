import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** The folders of `src`, upstream first. A folder imports only from those on earlier rows. */
const layers = [
  ['base'],
  ['manuscript', 'claims', 'tables', 'style', 'language'],
  ['evidence'],
  ['prose'],
  ['charts'],
  ['paper'],
  ['render'],
  ['lint'],
  ['engine'],
  ['report', 'edit', 'output'],
  ['desk'],
  ['exchange', 'review'],
  ['hosts'],
];

const importDirection = layers.flatMap((row, depth) =>
  row.map((folder) => {
    const barred = layers
      .slice(depth)
      .flat()
      .filter((other) => other !== folder);
    return {
      files: [`src/${folder}/**`],
      rules: {
        'no-restricted-imports': [
          'error',
          {
            patterns: [
              {
                regex: `^(\\.\\./)+(${barred.join('|') || '$^'})/`,
                message: 'Data flows one way: see the layers in eslint.config.js.',
              },
            ],
          },
        ],
      },
    };
  }),
);

export default tseslint.config(
  { ignores: ['dist', '.venv', '**/_figlint'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
      'no-console': 'error',
    },
  },
  importDirection,
);
