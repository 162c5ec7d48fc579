/**
 * Filters, masks and mask transitions for views.
 *
 * @packageDocumentation
 */
export { getFilters, getMask, setFilters, setMask, type Filter, type MaskOptions } from '@inlay2d/view-tree';
export { blur, type BlurFilter, type BlurOptions } from './filters/blur';
export { colorMatrix, type ColorFilter } from './filters/color-filter';
export {
  brightness,
  contrast,
  grayscale,
  hueRotate,
  invert,
  opacity,
  saturate,
  sepia,
} from './filters/color-functions';
export { dropShadow, type DropShadowFilter, type DropShadowOptions } from './filters/drop-shadow';
export { glow, type GlowFilter, type GlowOptions } from './filters/glow';
export { outline, type OutlineFilter, type OutlineOptions } from './filters/outline';
export { shaderFilter, type ShaderFilter, type ShaderFilterOptions } from './filters/shader-filter';
export { maskTransition, type MaskTransitionOptions } from './transitions/mask-transition';
export { MaskPattern } from './transitions/mask-pattern';
