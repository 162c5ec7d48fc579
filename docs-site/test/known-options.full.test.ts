import { fileURLToPath } from 'node:url';
import { View } from '@inlay2d/view-tree';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { packageNames } from '../../scripts/workspace/packages.mjs';

const pathOf = (file) => fileURLToPath(new URL(`../../${file}`, import.meta.url));
/** Keys that a class leaves out of its type, and passes to its base class itself or ignores on purpose. */
const FROM_THE_BASE = {
  Sprite: ['bitmap'],
  HexagonView: ['width', 'height', 'cornerRadius'],
  HexagonGrid: ['width', 'height', 'scaledWidth', 'scaledHeight'],
};

test('every view lists just the options that its constructor is declared to take', async () => {
  const config = ts.getParsedCommandLineOfConfigFile(pathOf('tsconfig.base.json'), {}, ts.sys);
  const entries = packageNames.map((name) => pathOf(`packages/${name}/src/index.ts`));
  const program = ts.createProgram(entries, config.options);
  const checker = program.getTypeChecker();
  let checked = 0;
  for (const entry of entries) {
    const values = await import(entry);
    for (const symbol of checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(entry)),
    )) {
      const { name } = symbol;
      const prototype = values[name]?.prototype;
      if (!(prototype instanceof View)) continue;
      const [options] = checker.getTypeOfSymbol(symbol).getConstructSignatures()[0].parameters;
      const declared = checker
        .getTypeOfSymbol(options)
        .getNonNullableType()
        .getProperties()
        .map((key) => key.name);
      expect(Object.hasOwn(prototype, 'knownOptions'), name).toBe(true);
      expect(prototype.knownOptions().sort(), name).toEqual(
        [...declared, ...(FROM_THE_BASE[name] ?? [])].sort(),
      );
      checked++;
    }
  }
  expect(checked).toBeGreaterThan(30);
});
