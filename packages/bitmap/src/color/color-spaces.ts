// The conversions of CSS Color 4. Each gives sRGB from 0 to 1, or beyond that for a colour outside its gamut.
/** Red, green and blue. */
export type Triple = readonly number[];

/** `hue` is in degrees, and the others run from 0 to 1. */
export function hslToRgb(hue: number, saturation: number, lightness: number): Triple {
  const chroma = saturation * (1 - Math.abs(2 * lightness - 1));
  return pureHue(hue).map((level) => lightness + (level - 0.5) * chroma);
}

/** `hue` is in degrees, and the others run from 0 to 1. */
export function hwbToRgb(hue: number, whiteness: number, blackness: number): Triple {
  const grey = whiteness + blackness;
  return pureHue(hue).map((level) => whiteness / Math.max(grey, 1) + level * Math.max(1 - grey, 0));
}

/** A channel is full within 60° of its own hue, and fades to nothing over the next 60°. */
function pureHue(hue: number): Triple {
  return [0, 120, 240].map((own) => {
    const distance = 180 - Math.abs((Math.abs(hue - own) % 360) - 180);
    return clamp(2 - distance / 60);
  });
}

/** `lightness` runs from 0 to 1. */
export function oklabToRgb(lightness: number, a: number, b: number): Triple {
  const long = (lightness + 0.39634 * a + 0.2158 * b) ** 3;
  const medium = (lightness - 0.10556 * a - 0.06385 * b) ** 3;
  const short = (lightness - 0.08948 * a - 1.29149 * b) ** 3;
  return [
    4.07674 * long - 3.30771 * medium + 0.23097 * short,
    -1.26844 * long + 2.60976 * medium - 0.34132 * short,
    -0.0042 * long - 0.70342 * medium + 1.70762 * short,
  ].map(applyGamma);
}

/** `lightness` runs from 0 to 1. The factors lead from XYZ, relative to the white of D50, to linear sRGB. */
export function labToRgb(lightness: number, a: number, b: number): Triple {
  const middle = (lightness + 0.16) / 1.16;
  const [x, y, z] = [middle + a / 500, middle, middle - b / 200].map((root) =>
    root > 6 / 29 ? root ** 3 : (root - 4 / 29) * (108 / 841),
  );
  return [
    3.02223 * x - 1.61739 * y - 0.40484 * z,
    -0.94385 * x + 1.91625 * y + 0.0276 * z,
    0.06939 * x - 0.22898 * y + 1.15959 * z,
  ].map(applyGamma);
}

function applyGamma(linear: number): number {
  return linear > 0.0031308 ? 1.055 * linear ** (1 / 2.4) - 0.055 : 12.92 * linear;
}

/** Limits a number to the range from 0 to 1. */
export function clamp(value: number): number {
  return Math.max(0, Math.min(value, 1));
}
