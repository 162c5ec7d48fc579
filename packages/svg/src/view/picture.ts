import type { RGBA } from '@inlay2d/bitmap';
import type { Matrix } from '@inlay2d/korma-geom';
import { Container } from '@inlay2d/view-tree';
import type { SvgExtra } from '../extras/extra';
import type { SceneNode } from '../scene/nodes';
import { planOf, type Step } from './plan';
import { RunView, type Look } from './run-view';

/** The views that draw one scene, in the scene's coordinates. Most scenes need a single one. */
export class Picture extends Container {
  private readonly _look: Look;
  private readonly _runs: RunView[] = [];
  private readonly _addText: SvgExtra['_addText'];
  private readonly _addEffect: SvgExtra['_addEffect'];
  /** Each writes a text again, in the look's colour. */
  private readonly _writers: (() => void)[] = [];

  constructor(node: SceneNode, extras: readonly SvgExtra[], color: RGBA) {
    super();
    this._look = { color, scale: 1 };
    this._addText = extras.find(({ name }) => name === 'text')?._addText;
    this._addEffect = extras.find(({ name }) => name === 'filters')?._addEffect;
    this._addSteps(this, planOf(node, this._addEffect !== undefined));
  }

  setColor(color: RGBA): void {
    this._look.color = color;
    for (const write of this._writers) write();
    this.redraw();
  }

  /** `matrix` only scales and moves. */
  place({ a, d, tx, ty }: Matrix): void {
    Object.assign(this, { x: tx, y: ty, scaleX: a, scaleY: d });
    this._look.scale = Math.sqrt(a * d);
    this.redraw();
  }

  redraw(): void {
    for (const run of this._runs) run.redraw();
  }

  private _addSteps(parent: Container, steps: readonly Step[]): void {
    for (const step of steps) {
      if (step.kind === 'run') {
        this._runs.push(parent.addChild(new RunView(step.marks, this._look)));
      } else if (step.kind === 'group') {
        const { clip, opacity, blend } = step;
        const layered = opacity !== undefined || blend !== undefined;
        const blendMode = blend === 'normal' ? null : blend;
        const view = new Container({
          clipPath: clip?.path,
          clipRule: clip?.rule,
          layered,
          alpha: opacity,
          blendMode,
        });
        this._addSteps(parent.addChild(view), step.steps);
      } else if (step.kind === 'effect') {
        const view = parent.addChild(new Container({ localMatrix: step.matrix }));
        this._addSteps(view, step.steps);
        this._addEffect!(view, step.node);
      } else if (this._addText) {
        const view = parent.addChild(new Container({ localMatrix: step.matrix }));
        const write = (): void => {
          view.removeChildren();
          this._addText!(view, step.node, this._look.color);
        };
        this._writers.push(write);
        write();
      }
    }
  }
}
