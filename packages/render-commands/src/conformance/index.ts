/**
 * The tests that every backend has to pass, for any test framework.
 *
 * @packageDocumentation
 */
export type { ConformanceCase, ConformanceTarget } from './conformance-case';
export { conformanceCases } from './conformance-cases';
export { ConformanceError } from './judging/conformance-error';
export { pathCase, type PathCaseOptions, type PathSample } from './path-case';
