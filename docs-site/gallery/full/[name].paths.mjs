import { readExamples } from '../../.vitepress/examples/read-examples.mjs';

export default {
  paths: () =>
    readExamples().map(({ name, title, description }) => ({ params: { name, title, description } })),
};
