/**
 * Scenes
 *
 * Each button pushes a new scene with another transition, and Back returns through the history.
 */
import { createReglBackend } from '@inlay2d/batch-regl';
import { mountStage, type MountedStage } from '@inlay2d/stage-dom';
import { text } from '@inlay2d/text-bitmapfont';
import {
  centerOn,
  centerXOn,
  container,
  onClick,
  roundRect,
  Scene,
  sceneContainer,
  setCursor,
  solidRect,
  Stage,
  Transition,
  tween,
} from '@inlay2d/view-tree';

class Room extends Scene {
  constructor(private readonly number: number) {
    super();
  }

  override sceneMain(): void {
    solidRect(this, {
      width: this.width,
      height: this.height,
      color: `hsl(${200 + this.number * 55} 45% 32%)`,
    });
    const title = centerXOn(text(this, { text: `Room ${this.number}`, textSize: 72, y: 60 }), this);
    tween(title, { y: 80 }, { time: 600 });

    const next = (): Room => new Room(this.number + 1);
    (['CROSS_FADE', 'SLIDE_LEFT', 'WIPE', 'CIRCLE'] as const).forEach((name, i) => {
      this.button(name, 35 + i * 145, 230, () =>
        this.sceneContainer.pushTo(next, { time: 600, transition: Transition[name] }),
      );
    });
    if (this.sceneContainer.canGoBack) {
      this.button('Back', 252, 300, () =>
        this.sceneContainer.back({ time: 400, transition: Transition.SLIDE_RIGHT }),
      );
    }
  }

  private button(label: string, x: number, y: number, action: () => void): void {
    const button = container(this, { x, y });
    const plate = roundRect(button, { width: 135, height: 48, rx: 24, color: '#fff' });
    centerOn(text(button, { text: label, textSize: 16, color: '#1b1733' }), plate);
    setCursor(button, 'pointer');
    onClick(button, action);
  }
}

export default async function (canvas: HTMLCanvasElement): Promise<MountedStage> {
  const stage = new Stage({
    virtualWidth: 640,
    virtualHeight: 400,
    backgroundColor: '#1b1733',
    borderColor: '#1b1733',
  });
  await sceneContainer(stage).changeTo(() => new Room(1));
  return mountStage(stage, { canvas, backend: createReglBackend({ canvas }) });
}
