import { refuseType } from '../arguments/refuse';

interface Canvas {
  getContext(type: '2d'): unknown;
}

declare const OffscreenCanvas: (new (width: number, height: number) => Canvas) | undefined;
declare const document: { createElement(name: 'canvas'): Canvas } | undefined;

/**
 * The default for a `createCanvas` option: an `OffscreenCanvas`, or an element where there is none, as in Safari
 * before 16.4. With neither, as in Node, it throws a TypeError that asks for the option.
 */
export function createPlatformCanvas(width: number, height: number): Canvas {
  if (typeof OffscreenCanvas !== 'undefined') return new OffscreenCanvas(width, height);
  if (typeof document !== 'undefined')
    return Object.assign(document.createElement('canvas'), { width, height });
  return refuseType('createCanvas', 'given where there is no OffscreenCanvas', undefined);
}
