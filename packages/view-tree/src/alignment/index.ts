export {
  alignBottomToBottomOf,
  alignBottomToTopOf,
  alignLeftToLeftOf,
  alignLeftToRightOf,
  alignRightToLeftOf,
  alignRightToRightOf,
  alignTopToBottomOf,
  alignTopToTopOf,
  alignX,
  alignY,
  centerBetween,
  centerOn,
  centerOnStage,
  centerXBetween,
  centerXOn,
  centerXOnStage,
  centerYBetween,
  centerYOn,
  centerYOnStage,
} from './align';
export { dockedTo, onReshape, type DockOptions } from './docking';
export { position, size } from './place';
