import type { GpuDevice } from '../../device/gpu-device';
import type { WebGL } from '../context/webgl';

/** A device over a WebGL context, which other code may use between its frames. */
export interface WebGLDevice extends GpuDevice {
  /** Makes the context's state agree with the device's record of it again, after other code may have changed it. */
  resync(): void;
  /** Frees what the device made for itself. The renderer has destroyed everything else. */
  destroy(): void;
}

/**
 * Makes a device for a context that is not lost. After a native callback, the device calls `repair`, which resets
 * the state that no device looks after and then calls its `resync`.
 */
export type DeviceFactory = (gl: WebGL, repair: () => void) => WebGLDevice;
