import {
  PACKED_WHITE,
  type CommandGroup,
  type CommandList,
  type LayerFilter,
} from '@inlay2d/render-commands';
import { Wrapper } from './wrapper';

/** The groups that one picture is built from. Each build gets the same ones again, so a backend keeps their surfaces. */
export class WrapperKit {
  private readonly _wrappers: Wrapper[] = [];
  private _used = 0;
  private _version = 0;

  constructor(private readonly _list: CommandList) {}

  /** Starts another build, and so outdates every kept layer. */
  restart(): void {
    this._used = 0;
    this._version++;
  }

  /** A group with no transform and no layer. */
  group(first: CommandGroup | null, second?: CommandGroup): Wrapper {
    this._wrappers[this._used] ??= new Wrapper(this._list);
    const wrapper = this._wrappers[this._used++];
    wrapper.matrix.setTo(1, 0, 0, 1, 0, 0);
    wrapper.layer = null;
    return wrapper.hold(first, second);
  }

  /** A layer that is painted whenever it is drawn. */
  layer(content: CommandGroup, width: number, height: number, filter?: LayerFilter): Wrapper {
    const wrapper = this.group(content).paintInto(width, height);
    const { sized } = wrapper;
    sized.color = PACKED_WHITE;
    sized.blend = 'normal';
    sized.version = undefined;
    sized.filter = filter;
    return wrapper;
  }

  /** A layer that a backend may keep until the next build. */
  keptLayer(content: CommandGroup, width: number, height: number): Wrapper {
    const wrapper = this.layer(content, width, height);
    wrapper.sized.version = this._version;
    return wrapper;
  }
}
