/**
 * How drawn colour combines with what lies below it. Each is a fixed-function blend on premultiplied
 * colours, `out = src·S + dst·D`; the factors are given as S, D.
 */
export const BlendMode = {
  /** 1, 1 − srcA: ordinary painting. */
  NORMAL: 'normal',
  /** 1, 0: replaces the covered pixels, alpha included. */
  NONE: 'none',
  /** 1, 1: adds light. */
  ADD: 'add',
  /** dstColour, 1 − srcA: darkens. It equals the CSS mode of this name over an opaque backdrop. */
  MULTIPLY: 'multiply',
  /** 1, 1 − srcColour: lightens. */
  SCREEN: 'screen',
  /** 0, 1 − srcA: cuts a hole. Use it inside a layer, or it cuts through the background too. */
  ERASE: 'erase',
  /** 1 − dstA, 1: paints behind what is there, so it shows only inside a layer or on a clear background. */
  BELOW: 'below',
} as const;

/** One of the values of {@link (BlendMode:variable)}. */
export type BlendMode = (typeof BlendMode)[keyof typeof BlendMode];
