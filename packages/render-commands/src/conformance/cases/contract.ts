import { Bitmap, Bitmaps, toRGBA, toSlice } from '@inlay2d/bitmap';
import type { NativeContext } from '../../commands/command';
import { quadStyle } from '../../commands/quad-style';
import type { ConformanceCase } from '../conformance-case';
import { EXACT } from '../judging/judge-picture';
import { box, gridMesh, layerOf, recordRectangle, shapeOf } from '../staging/fixtures';
import { fillRectangle } from '../staging/reference-context';
import { trialCase, type Recording, type Trial } from '../staging/trial';

function thrownBy(action: () => void, what: string): unknown {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error(`${what} must throw, but did not`);
}

/** Renders a bad command between two good ones, which must both show. Returns the error. */
function renderAround(trial: Trial, what: string, bad: Recording): unknown {
  const span = trial.add((r) => {
    recordRectangle(r, '#f00', 0, 0, 20, 20);
    trial.nest(r, { clipRect: { x: 0, y: 0, width: 30, height: 64 }, layer: layerOf() }, (inner) => {
      bad(inner);
      recordRectangle(inner, '#0f0', 20, 20, 20, 20);
    });
    recordRectangle(r, '#00f', 40, 40, 20, 20);
  });
  const error = thrownBy(() => trial.list.render(trial.backend), `Rendering ${what}`);
  trial.judge(
    (c) => {
      fillRectangle(c, '#f00', 0, 0, 20, 20);
      fillRectangle(c, '#0f0', 20, 20, 10, 20);
      fillRectangle(c, '#00f', 40, 40, 20, 20);
    },
    [{ name: `around ${what}`, x: 0, y: 0, width: 64, height: 64, standard: EXACT }],
  );
  trial.list.root.remove(span);
  trial.expect(`the frame after ${what}`, () => {}, EXACT);
  return error;
}

function clearAndViewport(trial: Trial): void {
  const { list } = trial;
  list.backgroundColor = toRGBA('#20408080');
  trial.expect('a translucent background', () => {}, EXACT);
  trial.expect('which does not build up', () => {}, EXACT);
  list.viewport = { x: 10, y: 4, width: 40, height: 30 };
  list.borderColor = toRGBA('#ff000040');
  trial.add((r) => {
    recordRectangle(r, '#0f0', 0, 10, 64, 5);
    trial.nest(r, { layer: layerOf() }, (inner) => inner.path(shapeOf(box(20, 0, 5, 64), '#000')));
  });
  trial.expect(
    'a viewport',
    (c) => {
      c.clearRect(0, 0, 64, 64);
      fillRectangle(c, '#ff000040', 0, 0, 64, 64);
      c.clearRect(10, 4, 40, 30);
      fillRectangle(c, '#20408080', 10, 4, 40, 30);
      fillRectangle(c, '#0f0', 10, 10, 40, 5);
      fillRectangle(c, '#000', 20, 4, 5, 30);
    },
    EXACT,
  );
}

function callNative(trial: Trial): void {
  const calls: string[] = [];
  const draw = ({ backend, matrix: m, width, height }: NativeContext): void => {
    calls.push(`${backend} ${[m.a, m.b, m.c, m.d, m.tx, m.ty]} ${width}x${height}`);
  };
  trial.list.root.matrix.setTo(2, 0, 0, 2, 0, 0);
  trial.add((r) => {
    r.matrix.setTo(1, 0, 0, 1, 3, 4);
    r.native(draw);
    trial.nest(r, { layer: layerOf('#fff', { size: { width: 20, height: 10 } }) }, (inner) =>
      inner.native(draw),
    );
    recordRectangle(r, '#f00', 0, 0, 5, 5);
  });
  for (const frame of ['first', 'second'])
    trial.expect(`the ${frame} frame`, (c) => fillRectangle(c, '#f00', 6, 8, 10, 10), EXACT);
  const { name } = trial.backend;
  const frame = [`${name} 2,0,0,2,6,8 64x64`, `${name} 1,0,0,1,0,0 20x10`];
  const expected = [...frame, ...frame].join('; ');
  if (calls.join('; ') !== expected)
    throw new Error(`Native calls must be ${expected}, got ${calls.join('; ')}`);
}

function runShader(trial: Trial): void {
  const program = {
    fragment:
      'uniform float level; vec4 shade(vec2 uv, vec4 color) { return vec4(level, 0.0, 0.0, 1.0) * texel(uv) * color; }',
    uniforms: { level: 0.6 },
  };
  const style = quadStyle({ program });
  const recordings: Record<string, Recording> = {
    quad: (r) => r.quad(Bitmaps.white, 0, 30, 20, 20, undefined, style),
    mesh: (r) => r.mesh(gridMesh(0, 30, 20, 20), Bitmaps.white.bitmap, undefined, style),
  };
  for (const [kind, record] of Object.entries(recordings)) {
    if (trial.backend.capabilities.shaders) {
      const span = trial.add(record);
      trial.expect(`a shaded ${kind}`, (c) => fillRectangle(c, '#900', 0, 30, 20, 20), EXACT);
      trial.list.root.remove(span);
    } else {
      const error = renderAround(trial, `a shaded ${kind}`, record);
      if (!/shader/i.test(`${error}`)) throw new Error(`The error must mention shaders, got ${error}`);
    }
  }
}

export function contractCases(): ConformanceCase[] {
  return [
    trialCase(
      'a frame is cleared to the background, and outside the viewport to the border',
      64,
      clearAndViewport,
    ),
    trialCase('pixels are read back in straight alpha, top row first', 64, (trial) => {
      trial.list.backgroundColor = toRGBA('#00000000');
      trial.add((r) => recordRectangle(r, '#ffffff80', 0, 0, 30, 10));
      trial.expect('white at half alpha', (c) => fillRectangle(c, '#ffffff80', 0, 0, 30, 10), EXACT);
    }),
    trialCase('commands with a singular matrix draw nothing', 64, (trial) => {
      trial.add((r) => {
        r.matrix.setTo(1, 1, 1, 1, 0, 0);
        recordRectangle(r, '#000', 0, 0, 20, 20);
        r.path(shapeOf(box(0, 0, 20, 20), '#000', { thickness: 4 }));
        r.mesh(gridMesh(0, 0, 20, 20), Bitmaps.white.bitmap);
        r.matrix.setTo(0, 0, 0, 0, 9, 9);
        trial.nest(r, { layer: layerOf(), clipRect: { x: 0, y: 0, width: 9, height: 9 } }, (inner) =>
          inner.path(shapeOf(box(0, 0, 20, 20), '#000')),
        );
        r.matrix.setTo(1, 0, 0, 1, 0, 0);
        recordRectangle(r, '#f00', 40, 0, 20, 20);
      });
      trial.expect('all', (c) => fillRectangle(c, '#f00', 40, 0, 20, 20), EXACT);
    }),
    trialCase('native callbacks get the matrix and size of their target in every frame', 64, callNative),
    trialCase('the first error of a frame is thrown once the rest is drawn', 64, (trial) => {
      const errors = [new Error('first'), new Error('second')];
      const thrown = renderAround(trial, 'callbacks that throw', (r) => {
        for (const error of errors) {
          r.native(() => {
            throw error;
          });
        }
      });
      if (thrown !== errors[0]) throw new Error(`render must throw the first error, got ${thrown}`);
    }),
    trialCase('a shader runs, or is refused, as the capabilities say', 64, runShader),
    trialCase('a bitmap above the size limit is refused with both sizes', 64, (trial) => {
      const limit = trial.backend.capabilities.maxBitmapSize;
      const slice = toSlice(Bitmap.fromPixels(limit + 1, 1));
      const message = `${renderAround(trial, 'too wide a bitmap', (r) => r.quad(slice, 0, 30, 20, 20))}`;
      if (![limit, limit + 1].every((size) => message.includes(`${size}`))) {
        throw new Error(`The error must name ${limit + 1} and ${limit}, got ${message}`);
      }
    }),
    trialCase('destroy can be repeated, and ends rendering', 64, (trial) => {
      trial.expect('an empty list', () => {}, EXACT);
      trial.backend.destroy();
      trial.backend.destroy();
      thrownBy(() => trial.list.render(trial.backend), 'Rendering after destroy');
    }),
  ];
}
