import { pathCase } from '@inlay2d/render-commands/conformance';
import mdiSource from '../../node_modules/@mdi/js/mdi.js?raw';
import tablerSource from '../../node_modules/@tabler/icons/tabler-nodes-outline.json?raw';
import { withFineReference } from './fine-reference';

function spread<T>(items: T[], count: number): T[] {
  return Array.from({ length: count }, (_, i) => items[Math.floor((i * items.length) / count)]);
}

/** Icons from across two published sets: Material Design Icons are made to be filled, Tabler's to be stroked. */
export function iconCases() {
  const mdi = [...mdiSource.matchAll(/(mdi\w+) = "(.+?)"/g)].map(([, name, path]) => ({ name, path }));
  const tabler = Object.entries<[string, { d: string }][]>(JSON.parse(tablerSource)).map(([name, nodes]) => ({
    name,
    // Each element starts from the origin, also when its first move is relative.
    path: nodes.map(([, { d }]) => d.replace(/^m/, 'M0 0m')).join(''),
  }));
  const round = { thickness: 2, cap: 'round', join: 'round' } as const;
  return [
    pathCase('320 Material Design icons are filled', spread(mdi, 320)),
    pathCase(
      '320 Tabler icons are stroked',
      spread(tabler, 320).map((icon) => ({ ...icon, stroke: round })),
    ),
    // Lines one unit apart leave gaps of about a pixel between them.
    withFineReference(
      pathCase(
        '64 Material Design icons are stroked with miters',
        spread(mdi.slice(7), 64).map((icon) => ({ ...icon, stroke: { thickness: 0.8, miterLimit: 4 } })),
      ),
    ),
    pathCase(
      '64 Tabler icons are filled even-odd',
      spread(tabler.slice(7), 64).map((icon) => ({ ...icon, rule: 'evenodd' })),
    ),
  ];
}
