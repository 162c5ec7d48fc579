export {
  checkChoice,
  checkFinite,
  checkFunction,
  checkInteger,
  checkLength,
  checkNumber,
  checkPositive,
  checkRange,
  checkString,
} from './arguments/checks';
export { describeValue } from './arguments/describe-value';
export { refuse, refuseType } from './arguments/refuse';
export { sameNumbers } from './geometry/same-numbers';
export { spanBetween } from './geometry/span';
export {
  warnOfUnknownOption,
  warnOfUnknownOptions,
  warnOfUnknownPlayOptions,
  warnOnce,
} from './arguments/unknown-options';
export { splitConvex } from './geometry/split-convex';
export { createPlatformCanvas } from './platform/create-canvas';
export { type Fail, lineAt } from './files/fail';
export { Fields, readFlag } from './files/fields';
export { pngFile } from './files/png-file';
export { TextFields } from './files/text-fields';
export { JsonObject, readJson } from './json/read-json';
export { declaredEncoding } from './xml/declared-encoding';
export { decodeEntities } from './xml/decode-entities';
export { type Attribute, readAttributes } from './xml/read-attributes';
export { isHtmlRoot, readXml, XmlElement } from './xml/read-xml';
export { scanXml } from './xml/scan-xml';
export { Corner } from './stroke/corner';
export { take } from './stroke/scratch';
export { strokeContours, traceStroke, type StrokeMesh } from './stroke/stroke-contours';
export { COINCIDENT, length, traceContours, type Contour } from './stroke/trace-contours';
export { lineage } from './tree/lineage';
export { boxFilter, type Boxes, type Edges, type PixelFrame } from './shrinking/box-filter';
export {
  endPixel,
  firstPixel,
  spanOfPixel,
  spreadOf,
  TIE_BREAK,
  UNSHRUNK,
  type Spread,
} from './shrinking/footprint';
