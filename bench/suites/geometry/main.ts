// Vector, matrix and quaternion loops with `out`, against gl-matrix.
// Usage: npm run bench -- geometry [part of a row's name] [--float32]
// gl-matrix runs on plain arrays, which its README advises for speed, or with --float32 on its default Float32Array.
import { Angle, Matrix, Matrix3D, Quaternion, Vector2, Vector3 } from '@inlay2d/korma-geom';
// Importing the modules one by one gives direct calls. Through the package's index, each call would pass a getter.
import * as glMatrix from 'gl-matrix/esm/common.js';
import * as mat2d from 'gl-matrix/esm/mat2d.js';
import * as mat4 from 'gl-matrix/esm/mat4.js';
import * as quat from 'gl-matrix/esm/quat.js';
import * as vec2 from 'gl-matrix/esm/vec2.js';
import * as vec3 from 'gl-matrix/esm/vec3.js';
import { compare } from '../../harness/compare';
import { seededRandom } from '../../harness/random';

const args = process.argv.slice(2);
const filter = args.find((arg) => !arg.startsWith('--')) ?? '';
const useFloat32 = args.includes('--float32');
if (!useFloat32) glMatrix.setMatrixArrayType(Array);

const COUNT = 1000;
const PASSES = 200;
const random = seededRandom(3);
const number = (): number => Math.fround(0.5 + random());
const many = <T>(make: () => T): T[] => Array.from({ length: COUNT + 1 }, make);

const points = many(() => new Vector2(number(), number()));
const vectors = many(() => new Vector3(number(), number(), number()));
const matrices = many(() => new Matrix(number() + 2, number(), number(), number() + 2, number(), number()));
const turns = many(() =>
  Quaternion.fromAxisAngle(new Vector3(number(), number(), number()), Angle.fromRadians(number())),
);
const transforms = turns.map((turn, i) => Matrix3D.compose(vectors[i], turn, vectors[COUNT - i]));

const glPoints = points.map(({ x, y }) => vec2.fromValues(x, y));
const glVectors = vectors.map(({ x, y, z }) => vec3.fromValues(x, y, z));
const glMatrices = matrices.map(({ a, b, c, d, tx, ty }) => mat2d.fromValues(a, b, c, d, tx, ty));
const glTurns = turns.map(({ x, y, z, w }) => quat.fromValues(x, y, z, w));
const glTransforms = transforms.map(({ data }) => mat4.clone(data));

/** Each side makes one pass over its inputs and returns a sum of its results. The loops are written out so that each is compiled for its own calls. */
function row<A, B>(work: string, out: A, ours: (out: A) => number, glOut: B, peer: (out: B) => number): void {
  if (!work.includes(filter)) return;
  const side =
    <T>(pass: (out: T) => number, target: T) =>
    () =>
    (): number => {
      let sum = 0;
      for (let i = 0; i < PASSES; i++) sum += pass(target);
      return sum;
    };
  compare({
    work: `${work}, 200,000 times`,
    ours: side(ours, out),
    peerName: `gl-matrix (${useFloat32 ? 'Float32Array' : 'Array'})`,
    peer: side(peer, glOut),
    target: 1.1,
    rounds: 41,
  });
}

row(
  'Vector2 add, scale, normalise',
  new Vector2(),
  (out) => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++)
      sum += points[i]
        .plus(points[i + 1], out)
        .times(3, out)
        .normalized(out).x;
    return sum;
  },
  vec2.create(),
  (out) => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++)
      sum += vec2.normalize(out, vec2.scale(out, vec2.add(out, glPoints[i], glPoints[i + 1]), 3))[0];
    return sum;
  },
);

row(
  'Vector2 lerp',
  new Vector2(),
  (out) => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += points[i].lerp(points[i + 1], i / COUNT, out).x;
    return sum;
  },
  vec2.create(),
  (out) => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += vec2.lerp(out, glPoints[i], glPoints[i + 1], i / COUNT)[0];
    return sum;
  },
);

row(
  'Vector3 cross, add, normalise',
  new Vector3(),
  (out) => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++)
      sum += vectors[i]
        .cross(vectors[i + 1], out)
        .plus(vectors[i], out)
        .normalized(out).x;
    return sum;
  },
  vec3.create(),
  (out) => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++)
      sum += vec3.normalize(
        out,
        vec3.add(out, vec3.cross(out, glVectors[i], glVectors[i + 1]), glVectors[i]),
      )[0];
    return sum;
  },
);

row(
  'Matrix transform',
  new Vector2(),
  (out) => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += matrices[i].transform(points[i], out).x;
    return sum;
  },
  vec2.create(),
  (out) => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += vec2.transformMat2d(out, glPoints[i], glMatrices[i])[0];
    return sum;
  },
);

row(
  'Matrix multiply',
  new Matrix(),
  (out) => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += matrices[i].times(matrices[i + 1], out).tx;
    return sum;
  },
  mat2d.create(),
  (out) => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += mat2d.multiply(out, glMatrices[i], glMatrices[i + 1])[4];
    return sum;
  },
);

row(
  'Matrix invert',
  new Matrix(),
  (out) => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += matrices[i].inverted(out).a;
    return sum;
  },
  mat2d.create(),
  (out) => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += mat2d.invert(out, glMatrices[i])![0];
    return sum;
  },
);

row(
  'Matrix3D transform',
  new Vector3(),
  (out) => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += transforms[i].transformPoint(vectors[i], out).x;
    return sum;
  },
  vec3.create(),
  (out) => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += vec3.transformMat4(out, glVectors[i], glTransforms[i])[0];
    return sum;
  },
);

row(
  'Matrix3D multiply',
  new Matrix3D(),
  (out) => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += transforms[i].times(transforms[i + 1], out).data[12];
    return sum;
  },
  mat4.create(),
  (out) => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += mat4.multiply(out, glTransforms[i], glTransforms[i + 1])[12];
    return sum;
  },
);

row(
  'Matrix3D invert',
  new Matrix3D(),
  (out) => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += transforms[i].inverted(out).data[0];
    return sum;
  },
  mat4.create(),
  (out) => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += mat4.invert(out, glTransforms[i])![0];
    return sum;
  },
);

row(
  'Quaternion multiply',
  new Quaternion(),
  (out) => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += turns[i].times(turns[i + 1], out).x;
    return sum;
  },
  quat.create(),
  (out) => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += quat.multiply(out, glTurns[i], glTurns[i + 1])[0];
    return sum;
  },
);

row(
  'Quaternion transform',
  new Vector3(),
  (out) => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += turns[i].transform(vectors[i], out).x;
    return sum;
  },
  vec3.create(),
  (out) => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += vec3.transformQuat(out, glVectors[i], glTurns[i])[0];
    return sum;
  },
);

row(
  'Quaternion slerp',
  new Quaternion(),
  (out) => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += out.setToSlerp(turns[i], turns[i + 1], i / COUNT).x;
    return sum;
  },
  quat.create(),
  (out) => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += quat.slerp(out, glTurns[i], glTurns[i + 1], i / COUNT)[0];
    return sum;
  },
);

row(
  'Quaternion to matrix',
  new Matrix3D(),
  (out) => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += turns[i].toMatrix(out).data[0];
    return sum;
  },
  mat4.create(),
  (out) => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += mat4.fromQuat(out, glTurns[i])[0];
    return sum;
  },
);
