interface Gradient {
  addColorStop(offset: number, color: string): void;
}

interface Pixels {
  readonly data: Uint8ClampedArray;
}

/** The part of Canvas 2D that reference pictures are drawn with, since this package has no DOM types. */
export interface ReferenceContext {
  readonly canvas: { readonly width: number; readonly height: number };
  fillStyle: unknown;
  strokeStyle: unknown;
  globalAlpha: number;
  globalCompositeOperation: string;
  imageSmoothingEnabled: boolean;
  lineWidth: number;
  lineCap: string;
  lineJoin: string;
  miterLimit: number;
  lineDashOffset: number;
  setLineDash(dash: readonly number[]): void;
  save(): void;
  restore(): void;
  translate(x: number, y: number): void;
  transform(a: number, b: number, c: number, d: number, e: number, f: number): void;
  fill(path: object, rule?: string): void;
  stroke(path: object): void;
  clip(path: object, rule?: string): void;
  fillRect(x: number, y: number, width: number, height: number): void;
  clearRect(x: number, y: number, width: number, height: number): void;
  drawImage(image: object, ...rectangles: number[]): void;
  createLinearGradient(x0: number, y0: number, x1: number, y1: number): Gradient;
  createRadialGradient(x0: number, y0: number, r0: number, x1: number, y1: number, r1: number): Gradient;
  createPattern(image: object, repetition: string): { setTransform(matrix: object): void };
  createImageData(width: number, height: number): Pixels;
  getImageData(x: number, y: number, width: number, height: number): Pixels;
  putImageData(pixels: Pixels, x: number, y: number): void;
}

export function fillRectangle(
  context: ReferenceContext,
  color: unknown,
  x: number,
  y: number,
  width: number,
  height: number,
): void {
  context.fillStyle = color;
  context.fillRect(x, y, width, height);
}
