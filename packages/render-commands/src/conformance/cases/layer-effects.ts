import { toRGBA } from '@inlay2d/bitmap';
import type { CommandGroup, LayerFilter } from '../../list/command-group';
import type { ConformanceCase } from '../conformance-case';
import { EXACT } from '../judging/judge-picture';
import { layerOf, recordRectangle } from '../staging/fixtures';
import { fillRectangle } from '../staging/reference-context';
import { trialCase, type Trial } from '../staging/trial';

const SIZE = { width: 40, height: 20 };

/** Moves the picture left and up by a quarter of its size, and exchanges red and blue. */
const SHIFT_AND_SWAP: LayerFilter = {
  program: {
    fragment:
      'uniform float shift; vec4 shade(vec2 uv, vec4 color) { return color * texel(uv + shift).bgra; }',
    uniforms: { shift: 0.25 },
  },
  apply(pixels, width, height) {
    const old = pixels.slice();
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        const from = (Math.min(y + height / 4, height - 1) * width + Math.min(x + width / 4, width - 1)) * 4;
        pixels.set([old[from + 2], old[from + 1], old[from], old[from + 3]], (y * width + x) * 4);
      }
    }
  },
};

function filterLayer(trial: Trial): void {
  if (!trial.backend.capabilities.filters) return;
  trial.add((r) => {
    // Another layer first, which a backend may keep next to the filtered one.
    trial.nest(r, { layer: layerOf('#fff', { size: SIZE }) }, (inner) =>
      recordRectangle(inner, '#0f0', 0, 0, 40, 20),
    );
    r.matrix.setTo(1, 0, 0, 1, 10, 30);
    const layer = layerOf('#ff80ff', { size: SIZE, filter: SHIFT_AND_SWAP });
    trial.nest(r, { layer }, (inner) => recordRectangle(inner, '#ff0', 20, 10, 20, 10));
  });
  trial.expect(
    'a filtered and tinted layer',
    (c) => {
      fillRectangle(c, '#0f0', 0, 0, 40, 20);
      fillRectangle(c, '#0080ff', 20, 35, 30, 15);
    },
    EXACT,
  );
}

/** A backend need not keep a picture, so one that knows nothing of versions passes too. */
function keepLayer(trial: Trial): void {
  let group!: CommandGroup;
  trial.add((r) => {
    group = trial.nest(r, { layer: layerOf('#fff', { size: SIZE, version: 1 }) }, () => {});
    r.matrix.setTo(1, 0, 0, 1, 0, 30);
    // The second time within a layer, which a backend may paint before the first.
    trial.nest(r, { layer: layerOf() }, (inner) => inner.group(group));
  });
  const span = trial.add((r) => recordRectangle(r, '#f00', 0, 0, 60, 20), null, group);
  const expectTwice = (name: string, color: string, x: number, width: number): void =>
    trial.expect(name, (c) => [0, 30].forEach((y) => fillRectangle(c, color, x, y, width, 20)), EXACT);

  expectTwice('a layer with a version, nested twice', '#f00', 0, 40);
  group.matrix.tx = 4;
  expectTwice('moved', '#f00', 4, 40);
  trial.rewrite(span, (r) => recordRectangle(r, '#0ff', 0, 0, 60, 20), group);
  group.layer = { ...group.layer!, version: 2 };
  expectTwice('with a new version', '#0ff', 4, 40);
  group.layer = { ...group.layer, color: toRGBA('#00f').premultiplied };
  expectTwice('tinted', '#00f', 4, 40);
  group.layer = { ...group.layer, color: toRGBA('#fff').premultiplied, size: { width: 50, height: 20 } };
  expectTwice('resized, and tinted no more', '#0ff', 4, 50);
}

export function layerEffectCases(): ConformanceCase[] {
  return [
    trialCase('a layer is filtered, if the capabilities say so', 64, filterLayer),
    trialCase('a layer with a version follows its version, size, place and colour', 64, keepLayer),
  ];
}
