export { animate, type AnimateOptions, type Playback } from './animate';
export { cubicBezier, Easing, steps, type EasingFamily, type EasingName } from './easing';
export { customMotion, parallel, pause, repeat, sequence, type Motion, type TimingOptions } from './motion';
export { getTimeScale, setTimeScale } from './time-scale';
export { addInterval, addTimeout, delay } from './timers';
export { motion, tween, type TweenOptions, type TweenProperties, type TweenValue } from './tween';
export { addFixedUpdater, addLateUpdater, addUpdater, type FixedUpdaterOptions } from './updater';
