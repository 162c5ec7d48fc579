import { Bitmap, Bitmaps, toSlice } from '@inlay2d/bitmap';
import type { CommandGroup } from '../../list/command-group';
import type { Span } from '../../list/span';
import type { ConformanceCase } from '../conformance-case';
import { EXACT } from '../judging/judge-picture';
import { box, clipOf, computeBitmap, gridMesh, layerOf, recordRectangle, shapeOf } from '../staging/fixtures';
import { fillRectangle } from '../staging/reference-context';
import { seededRandom } from '../staging/seeded-random';
import { trialCase, type Painting, type Recording, type Trial } from '../staging/trial';

const PALETTE = ['#ff0000', '#00ff00', '#0000ff', '#000000'];
const SIDE = 4;
/** Whole pixels in opaque colours, with room for a backend that softens the corners of a path. */
const SHARP = { ...EXACT, levels: 100 };

/** A row of equal squares, which looks the same whichever kind of command draws it. */
interface Item {
  x: number;
  y: number;
  color: number;
  count: number;
  kind: number;
}

/** Edits a list at random and keeps a plain array in step, from which the reference is painted. */
function editAtRandom(trial: Trial, initial: number, frames: number, cull: boolean): void {
  const random = seededRandom(initial);
  const { root, width } = trial.list;
  const atlas = computeBitmap(8, 2, (x) =>
    [0, 1, 2].map((i): number => (x >> 1 === i ? 255 : 0)).concat(255),
  );
  const shape = shapeOf(box(0, 0, SIDE, SIDE), '#fff');
  const mesh = gridMesh(0, 0, SIDE, SIDE);
  const entries: { item: Item; span: Span }[] = [];
  const invent = (): Item => ({
    x: random(width),
    y: random(width),
    color: random(4),
    count: random(8) ? 1 : random(6),
    kind: random(initial > 1000 ? 200 : 8),
  });
  const recordingOf =
    ({ x, y, color, count, kind }: Item): Recording =>
    (r) => {
      for (let i = 0; i < count; i++) {
        r.matrix.setTo(1, 0, 0, 1, x + i * (SIDE + 1), y);
        if (kind === 0) r.path(shape, PALETTE[color]);
        else if (kind === 1) r.mesh(mesh, Bitmaps.white.bitmap, PALETTE[color]);
        else if (kind === 2)
          trial.nest(r, {}, (inner) => recordRectangle(inner, PALETTE[color], 0, 0, SIDE, SIDE));
        else if (kind & 1) r.quad(atlas.slice(color * 2, 0, 2, 2), 0, 0, SIDE, SIDE);
        else recordRectangle(r, PALETTE[color], 0, 0, SIDE, SIDE);
      }
    };
  const insert = (index: number): void => {
    const item = invent();
    entries.splice(index, 0, { item, span: trial.add(recordingOf(item), entries[index - 1]?.span) });
  };
  const edit = (choice: number): void => {
    const index = random(entries.length);
    if (choice === 0 || !entries.length) return insert(index);
    const { item, span } = entries[index];
    if (choice === 1) return root.remove(entries.splice(index, 1)[0].span);
    if (choice === 2 && item.kind > 2) {
      item.y += 3;
      for (let slot = span.start; slot < span.start + item.count; slot++) {
        for (let corner = 0; corner < 4; corner++) span.page!.positions[slot * 8 + corner * 2 + 1] += 3;
        span.page!.markMoved(slot);
      }
      return;
    }
    const field = (['x', 'color', 'count', 'kind'] as const)[random(4)];
    item[field] = invent()[field];
    trial.rewrite(span, recordingOf(item));
  };

  while (entries.length < initial) insert(entries.length);
  for (let frame = 0; frame < frames; frame++) {
    const edge = cull && frame % 5 !== 4 ? random(width) : null;
    const shown = entries.filter(({ item }) => edge === null || Math.abs(item.x - edge) < width / 2);
    root.showOnly(edge === null ? null : shown.map(({ span }) => span));
    const paint: Painting = (c) => {
      for (const { item } of shown) {
        for (let i = 0; i < item.count; i++)
          fillRectangle(c, PALETTE[item.color], item.x + i * (SIDE + 1), item.y, SIDE, SIDE);
      }
    };
    trial.expect(`frame ${frame}`, paint, SHARP);
    // Now and then another backend takes a frame, so this one has to catch up on two versions.
    for (let round = frame % 3 === 2 ? 2 : 1; round > 0; round--) {
      const only = random(8);
      for (let edits = random(2) ? random(4) : random(initial / 3); edits > 0; edits--)
        edit(only < 4 ? only : random(5));
      if (round > 1) trial.list.render({ ...trial.backend, render() {} });
    }
  }
}

function editGroup(trial: Trial): void {
  let group!: CommandGroup;
  trial.add((r) => {
    group = trial.nest(r, {}, (inner) => recordRectangle(inner, '#f00', 0, 0, 20, 20));
  });
  const expect = (name: string, color: string, x: number, width: number): void =>
    trial.expect(name, (c) => fillRectangle(c, color, x, 0, width, 20), EXACT);
  expect('at first', '#f00', 0, 20);
  group.matrix.tx = 30;
  expect('moved', '#f00', 30, 20);
  group.clipRect = { x: 0, y: 0, width: 12, height: 64 };
  expect('clipped', '#f00', 30, 12);
  group.clipPath = clipOf(box(4, 0, 60, 60));
  expect('clipped twice', '#f00', 34, 8);
  group.layer = layerOf('#ffffff80');
  expect('faded', '#ff000080', 34, 8);
  group.clipRect = null;
  group.clipPath = null;
  group.layer = layerOf('#fff', { size: { width: 15, height: 30 } });
  expect('in a sized layer', '#f00', 30, 15);
  group.layer = null;
  trial.list.root.matrix.tx = -20;
  expect('under a moved root', '#f00', 10, 20);
  group.matrix.a = 0;
  expect('flattened', '#f00', 0, 0);
}

function editMesh(trial: Trial): void {
  const mesh = { ...gridMesh(0, 0, 20, 20) };
  trial.add((r) => r.mesh(mesh, Bitmaps.white.bitmap, '#00f'));
  trial.expect('at first', (c) => fillRectangle(c, '#00f', 0, 0, 20, 20), EXACT);
  mesh.positions.set(gridMesh(30, 10, 20, 20).positions);
  mesh.version++;
  trial.expect('edited in place', (c) => fillRectangle(c, '#00f', 30, 10, 20, 20), EXACT);
  Object.assign(mesh, gridMesh(8, 8, 48, 48, 4), { version: 2 });
  trial.expect('with larger arrays', (c) => fillRectangle(c, '#00f', 8, 8, 48, 48), EXACT);
}

function editBitmaps(trial: Trial): void {
  const { backend } = trial;
  const expectStale = (stale: boolean, when: string): void => {
    if (backend.stale !== stale) throw new Error(`stale must be ${stale} ${when}, got ${backend.stale}`);
  };
  const uses: Record<string, (bitmap: Bitmap) => Recording> = {
    quad: (bitmap) => (r) => r.quad(toSlice(bitmap), 8, 8, 48, 48),
    'tinted frame': (bitmap) => (r) => r.quad(bitmap.slice(1, 1, 2, 2), 8, 8, 48, 48, '#ff0'),
    'single pixel': (bitmap) => (r) => r.quad(bitmap.slice(1, 1, 1, 1), 8, 8, 48, 48),
    mesh: (bitmap) => (r) => r.mesh(gridMesh(8, 8, 48, 48), bitmap),
    paint: (bitmap) => (r) =>
      r.path(
        shapeOf(box(8, 8, 48, 48), {
          kind: 'bitmap',
          bitmap,
          matrix: r.matrix.clone(),
          repeat: true,
          smoothing: true,
        }),
      ),
  };
  for (const [use, recordingOf] of Object.entries(uses)) {
    for (const kind of ['bytes', 'image']) {
      const name = `a ${use} from ${kind}`;
      const canvas = trial.canvas(4, 4);
      const bitmap = kind === 'image' ? Bitmap.fromImage(canvas.canvas) : Bitmap.fromPixels(4, 4);
      const span = trial.add(recordingOf(bitmap));
      for (const color of ['#ff0000ff', '#00ff0080']) {
        canvas.clearRect(0, 0, 4, 4);
        fillRectangle(canvas, color, 0, 0, 4, 4);
        bitmap.pixels?.set(canvas.getImageData(0, 0, 4, 4).data);
        bitmap.invalidate();
        if (bitmap.version > 1) expectStale(true, `once ${name} has changed`);
        trial.expect(`${name} in ${color}`, (c) => fillRectangle(c, color, 8, 8, 48, 48), EXACT);
        expectStale(false, `after drawing ${name}`);
      }
      trial.list.root.remove(span);
      trial.expect(`${name} removed`, () => {}, EXACT);
      bitmap.invalidate();
      expectStale(false, `when ${name} changes that the last frame did not show`);
    }
  }
}

export function editCases(): ConformanceCase[] {
  return [
    trialCase('random edits between frames show', 96, (trial) => editAtRandom(trial, 60, 40, false)),
    trialCase('random edits across pages show', 512, (trial) => editAtRandom(trial, 15_000, 8, false)),
    trialCase('only the spans given to showOnly are drawn', 96, (trial) => editAtRandom(trial, 90, 30, true)),
    trialCase('changes to a group show without a stamp', 64, editGroup),
    trialCase('a mesh is read again when its version rises', 64, editMesh),
    trialCase('a bitmap is read again when its version rises, and makes the backend stale', 64, editBitmaps),
  ];
}
