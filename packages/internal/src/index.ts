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
export { splitConvex } from './geometry/split-convex';
export { createPlatformCanvas } from './platform/create-canvas';
