/**
 * Binds a stage to a page: frame loop, resizing, pointer, keyboard and screen readers.
 *
 * @packageDocumentation
 */
export { mountStage, type MountedStage, type MountOptions, type UnmountOptions } from './mount/mount-stage';
export { mirrorStage, type MirrorOptions } from './mirror/mirror-stage';
