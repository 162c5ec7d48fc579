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
  for (let i = 0; i < 16; i += 4) {
    const x = b[i];
    const y = b[i + 1];
    const z = b[i + 2];
    const w = b[i + 3];
    out[i] = a0 * x + a4 * y + a8 * z + a12 * w;
    out[i + 1] = a1 * x + a5 * y + a9 * z + a13 * w;
    out[i + 2] = a2 * x + a6 * y + a10 * z + a14 * w;
    out[i + 3] = a3 * x + a7 * y + a11 * z + a15 * w;
  }
}

/** Returns the determinant, and writes the inverse to `out` if there is an `out` and an inverse. */
export function invert(m: ArrayLike<number>, out: number[] | undefined): number {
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
  const determinant = pxy * qzw - pxz * qyw + pxw * qyz + pyz * qxw - pyw * qxz + pzw * qxy;
  const k = 1 / determinant;
  if (!out || k === 0 || !Number.isFinite(k)) return determinant;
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
  return determinant;
}
