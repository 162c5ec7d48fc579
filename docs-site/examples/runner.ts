// Fills the window with the example that `?example=` names.
import { examples } from './example';

const name = new URLSearchParams(location.search).get('example') ?? '2048';
const canvas = document.querySelector('canvas')!;

async function run(): Promise<void> {
  const load = examples.get(name);
  if (!load) throw new Error(`No example is named "${name}". Try: ${[...examples.keys()].join(', ')}`);
  document.title = `${name} · Inlay`;
  // On `window` for the browser console and for tests.
  Object.assign(window, { example: await (await load()).default(canvas) });
}

run().then(
  () => (document.body.dataset.state = 'running'),
  (error: unknown) => {
    console.error(error);
    const alert = document.createElement('p');
    alert.role = 'alert';
    alert.textContent = error instanceof Error ? error.message : String(error);
    canvas.replaceWith(alert);
    document.body.dataset.state = 'failed';
  },
);
