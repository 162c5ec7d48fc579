/**
 * A 2D scene graph that knows no renderer: views, input, tweens, cameras and scenes.
 *
 * @packageDocumentation
 */
export * from './alignment/index';
export * from './camera/index';
export * from './effects/index';
export * from './graphics/index';
export * from './input/index';
export * from './pixels/index';
export * from './scenes/index';
export * from './time/index';
export * from './tree/index';
export * from './views/index';
