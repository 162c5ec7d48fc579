import { describe, expect, test } from 'vitest';
import { stripGlsl } from './glsl.mjs';
import { rewriteSpecifiers, specifiersIn } from './specifiers.mjs';

describe('module specifiers', () => {
  const code = [
    `import a, {\n  b } from './a'; import "./b";`,
    `export * from './c'; export { d } from './d';`,
    `const e = await import('./e'), f = require('./f');`,
    `type G = import('./g').G;`,
    `const sample = \`\nimport x from './in-a-template';\n\`; // require('./in-a-comment')`,
    `other.require('./a-method'); throw new Error("call import('./in-a-string')");`,
  ].join('\n');

  test('are found in code, and nowhere else', () => {
    expect(specifiersIn(code)).toEqual(['./a', './b', './c', './d', './e', './f', './g']);
  });

  test('are all that is rewritten', () => {
    expect(rewriteSpecifiers(code, (path) => `${path}.js`)).toBe(code.replace(/\.\/[a-g](?=['"])/g, '$&.js'));
  });
});

describe('GLSL', () => {
  const valueOf = (code) => new Function('count', `return ${stripGlsl(code)}`)(2);
  const shader = `/* glsl */ \`#version 100
    // A \\\`comment\\\`.
    #define COUNT \${count} // Another.
    #define SUM a\\\\
      b

    \${count > 1 ? /* glsl */ \`  #define MANY /* of
      them */ 1\` : '// kept'}
    void main() {
      float   x = 1. / \${count}.;
    }
  \``;

  test('loses comments and indentation, and keeps its lines and holes', () => {
    expect(valueOf(shader)).toBe(
      '#version 100\n#define COUNT 2\n#define SUM a\\\n b\n #define MANY 1\nvoid main() {\nfloat x = 1. / 2.;\n}\n',
    );
  });

  test('moves no line of the file', () => {
    expect(stripGlsl(shader).split('\n')).toHaveLength(shader.split('\n').length);
  });

  test('is left alone without the mark', () => {
    expect(valueOf('/* glsl */ `  a` + `  // b`')).toBe(' a  // b');
  });

  test('cannot have a hole in a comment', () => {
    expect(() => stripGlsl('/* glsl */ `// ${count}`')).toThrow('cannot hold');
  });
});
