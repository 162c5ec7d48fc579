// 4×4 arithmetic on 16 column-major numbers. Each function reads a number before it can overwrite it,
// so `out` may be an operand.

export function setColumn(out: number[], column: number, x: number, y: number, z: number, w: number): void {
  out[column * 4] = x;
  out[column * 4 + 1] = y;
  out[column * 4 + 2] = z;
  out[column * 4 + 3] = w;
}

export function multiply(a: ArrayLike<number>, b: ArrayLike<number>, out: number[]): void {
  // prettier-ignore
  const a0 = a[0], a1 = a[1], a2 = a[2], a3 = a[3], a4 = a[4], a5 = a[5], a6 = a[6], a7 = a[7],
    a8 = a[8], a9 = a[9], a10 = a[10], a11 = a[11], a12 = a[12], a13 = a[13], a14 = a[14], a15 = a[15];
  // Written out, because a loop pays a bounds check for every number.
  let x = b[0];
  let y = b[1];
  let z = b[2];
  let w = b[3];
  out[0] = a0 * x + a4 * y + a8 * z + a12 * w;
  out[1] = a1 * x + a5 * y + a9 * z + a13 * w;
  out[2] = a2 * x + a6 * y + a10 * z + a14 * w;
  out[3] = a3 * x + a7 * y + a11 * z + a15 * w;
  x = b[4];
  y = b[5];
  z = b[6];
  w = b[7];
  out[4] = a0 * x + a4 * y + a8 * z + a12 * w;
  out[5] = a1 * x + a5 * y + a9 * z + a13 * w;
  out[6] = a2 * x + a6 * y + a10 * z + a14 * w;
  out[7] = a3 * x + a7 * y + a11 * z + a15 * w;
  x = b[8];
  y = b[9];
  z = b[10];
  w = b[11];
  out[8] = a0 * x + a4 * y + a8 * z + a12 * w;
  out[9] = a1 * x + a5 * y + a9 * z + a13 * w;
  out[10] = a2 * x + a6 * y + a10 * z + a14 * w;
  out[11] = a3 * x + a7 * y + a11 * z + a15 * w;
  x = b[12];
  y = b[13];
  z = b[14];
  w = b[15];
  out[12] = a0 * x + a4 * y + a8 * z + a12 * w;
  out[13] = a1 * x + a5 * y + a9 * z + a13 * w;
  out[14] = a2 * x + a6 * y + a10 * z + a14 * w;
  out[15] = a3 * x + a7 * y + a11 * z + a15 * w;
}

/** Writes the rotation of a unit quaternion, with no translation. */
export function setRotation(out: number[], x: number, y: number, z: number, w: number): void {
  // prettier-ignore
  const x2 = x + x, y2 = y + y, z2 = z + z, xx = x * x2, yy = y * y2, zz = z * z2,
    xy = x * y2, xz = x * z2, yz = y * z2, wx = w * x2, wy = w * y2, wz = w * z2;
  out[0] = 1 - yy - zz;
  out[1] = xy + wz;
  out[2] = xz - wy;
  out[3] = 0;
  out[4] = xy - wz;
  out[5] = 1 - xx - zz;
  out[6] = yz + wx;
  out[7] = 0;
  out[8] = xz + wy;
  out[9] = yz - wx;
  out[10] = 1 - xx - yy;
  out[11] = 0;
  out[12] = 0;
  out[13] = 0;
  out[14] = 0;
  out[15] = 1;
}

/** The expansion that `invert` uses, term for term, so that the two agree on what is singular. */
export function determinantOf(m: ArrayLike<number>): number {
  const minor = (at: number, i: number, j: number): number =>
    m[at + i] * m[at + 4 + j] - m[at + j] * m[at + 4 + i];
  const term = (i: number, j: number, k: number, l: number): number => minor(0, i, j) * minor(8, k, l);
  return (
    term(0, 1, 2, 3) -
    term(0, 2, 1, 3) +
    term(0, 3, 1, 2) +
    term(1, 2, 0, 3) -
    term(1, 3, 0, 2) +
    term(2, 3, 0, 1)
  );
}

/** Returns false, having written nothing, if there is no inverse. */
export function invert(m: ArrayLike<number>, out: number[]): boolean {
  // prettier-ignore
  const ax = m[0], ay = m[1], az = m[2], aw = m[3], bx = m[4], by = m[5], bz = m[6], bw = m[7],
    cx = m[8], cy = m[9], cz = m[10], cw = m[11], dx = m[12], dy = m[13], dz = m[14], dw = m[15];
  // Laplace expansion by the 2×2 minors of columns a, b (p) and of columns c, d (q).
  const pxy = ax * by - ay * bx;
  const pxz = ax * bz - az * bx;
  const pxw = ax * bw - aw * bx;
  const pyz = ay * bz - az * by;
  const pyw = ay * bw - aw * by;
  const pzw = az * bw - aw * bz;
  const qxy = cx * dy - cy * dx;
  const qxz = cx * dz - cz * dx;
  const qxw = cx * dw - cw * dx;
  const qyz = cy * dz - cz * dy;
  const qyw = cy * dw - cw * dy;
  const qzw = cz * dw - cw * dz;
  const k = 1 / (pxy * qzw - pxz * qyw + pxw * qyz + pyz * qxw - pyw * qxz + pzw * qxy);
  if (k === 0 || !Number.isFinite(k)) return false;
  out[0] = (by * qzw - bz * qyw + bw * qyz) * k;
  out[1] = (az * qyw - ay * qzw - aw * qyz) * k;
  out[2] = (dy * pzw - dz * pyw + dw * pyz) * k;
  out[3] = (cz * pyw - cy * pzw - cw * pyz) * k;
  out[4] = (bz * qxw - bx * qzw - bw * qxz) * k;
  out[5] = (ax * qzw - az * qxw + aw * qxz) * k;
  out[6] = (dz * pxw - dx * pzw - dw * pxz) * k;
  out[7] = (cx * pzw - cz * pxw + cw * pxz) * k;
  out[8] = (bx * qyw - by * qxw + bw * qxy) * k;
  out[9] = (ay * qxw - ax * qyw - aw * qxy) * k;
  out[10] = (dx * pyw - dy * pxw + dw * pxy) * k;
  out[11] = (cy * pxw - cx * pyw - cw * pxy) * k;
  out[12] = (by * qxz - bx * qyz - bz * qxy) * k;
  out[13] = (ax * qyz - ay * qxz + az * qxy) * k;
  out[14] = (dy * pxz - dx * pyz - dz * pxy) * k;
  out[15] = (cx * pyz - cy * pxz + cz * pxy) * k;
  return true;
}
