import { expect, test } from 'vitest';
import { readExamples } from '../.vitepress/examples/read-examples.mjs';

test('an example imports only its own files and the shared ones, so that it can be copied', () => {
  const strays = readExamples().flatMap(({ name, files }) =>
    files
      .filter((file) => !file.startsWith(`${name}/`) && !file.startsWith('shared/'))
      .map((file) => `${name}: ${file}`),
  );
  expect(strays).toEqual([]);
});
