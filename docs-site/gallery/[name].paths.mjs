import { readExamples } from '../.vitepress/examples/read-examples.mjs';

export default {
  paths: () =>
    readExamples().map(({ name, title, description, files }) => {
      const label = (file) => (file.startsWith(`${name}/`) ? file.slice(name.length + 1) : `../${file}`);
      const tabs = files.map((file) => `<<< @/examples/${file} [${label(file)}]`);
      return {
        params: { name, title, description },
        content: ['::: code-group', ...tabs, ':::'].join('\n\n'),
      };
    }),
};
