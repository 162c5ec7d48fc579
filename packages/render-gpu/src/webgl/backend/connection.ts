import type { Bitmap } from '@inlay2d/bitmap';
import type { CommandList } from '@inlay2d/render-commands';
import { Renderer } from '../../renderer';
import type { FrameCounts } from '../../resources/gpu';
import { ContextDefaults } from '../context/context-defaults';
import { HostState } from '../context/host-state';
import type { WebGL } from '../context/webgl';
import type { DeviceFactory, WebGLDevice } from './webgl-device';

/**
 * Who else uses a context:
 *
 * - `'nobody'`;
 * - `'same library'`: a host that draws through the device's own library, whose record of the state so stays true;
 * - `'unaware host'`: one that expects to find its state as it left it;
 * - `'resetting host'`: one that sets its own state again.
 */
export type SharedWith = 'nobody' | 'same library' | 'unaware host' | 'resetting host';

/** How a backend uses its context. */
export interface ConnectionSettings {
  readonly sharedWith: SharedWith;
  readonly clear: boolean;
  readonly createDevice: DeviceFactory;
}

/** A device and a renderer, from when they are made until the context is lost or the backend is destroyed. */
export class Connection {
  readonly device: WebGLDevice;
  readonly renderer: Renderer;
  private readonly _sharedWith: SharedWith;
  private readonly _defaults: ContextDefaults;

  constructor(
    private readonly _gl: WebGL,
    { sharedWith, clear, createDevice }: ConnectionSettings,
    counts: FrameCounts,
  ) {
    this._sharedWith = sharedWith;
    this._defaults = new ContextDefaults(_gl, { ownVertexArray: sharedWith !== 'same library' });
    const hostState = this._saveHostState();
    try {
      if (sharedWith !== 'same library') this._defaults.apply();
      this.device = createDevice(_gl, () => this._repair());
      this.renderer = new Renderer(this.device, counts, { clear });
    } catch (error) {
      this._defaults.destroy();
      throw error;
    } finally {
      this._handBack(hostState);
    }
  }

  render(list: CommandList): void {
    if (this._hasForeignHost) this._borrow(() => this.renderer.render(list));
    else this.renderer.render(list);
  }

  renderOffscreen(list: CommandList): Bitmap {
    return this._borrow(() => this.renderer.renderOffscreen(list));
  }

  read(width: number, height: number): Bitmap {
    return this._borrow(() => this.device.read(width, height));
  }

  destroy(): void {
    this._borrow(() => {
      this.renderer.destroy();
      this.device.destroy();
      this._defaults.destroy();
    });
  }

  /** Whether other code changes the context's state behind the device's back. */
  private get _hasForeignHost(): boolean {
    return this._sharedWith === 'unaware host' || this._sharedWith === 'resetting host';
  }

  private _borrow<Result>(work: () => Result): Result {
    const hostState = this._saveHostState();
    try {
      if (this._hasForeignHost) this._repair();
      return work();
    } finally {
      this._handBack(hostState);
    }
  }

  private _repair(): void {
    this._defaults.apply();
    this.device.resync();
  }

  private _saveHostState(): HostState | null {
    return this._sharedWith === 'unaware host' ? new HostState(this._gl) : null;
  }

  private _handBack(hostState: HostState | null): void {
    hostState?.restore();
    if (this._sharedWith === 'resetting host') this._defaults.handBack();
  }
}
