/**
 * SVG files as views, and a stage as an SVG file.
 *
 * @packageDocumentation
 */
export type { SvgExtra } from './extras/extra';
export { svgFilters, type SvgFilterKit } from './extras/svg-filters';
export { svgText, type SvgTextOptions } from './extras/svg-text';
export { loadSvg, type LoadSvgOptions } from './loading/load-svg';
export { parseSvg } from './reading/read-svg';
export type { Svg, SvgOmission } from './svg';
export { SvgError } from './svg-error';
export { SvgView, svgView, type SvgViewOptions } from './view/svg-view';
export { toSvg, type ToSvgOptions } from './writing/to-svg';
