export type {
  InputModifiers,
  KeyInput,
  PointerInput,
  ReleaseInput,
  StageInput,
  WheelInput,
} from './stage-input';
