import { readExamples } from './read-examples.mjs';

export default { watch: ['../../examples/*/main.ts'], load: readExamples };
