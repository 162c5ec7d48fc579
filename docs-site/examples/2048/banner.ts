import { row } from '@inlay2d/layouts';
import { text, type BitmapFont } from '@inlay2d/text-bitmapfont';
import { button } from '@inlay2d/ui';
import {
  centerXOn,
  container,
  focusView,
  roundRect,
  tween,
  type Container,
  type View,
} from '@inlay2d/view-tree';
import { SLIDE_TIME } from './tiles';

export interface BannerOptions {
  title: string;
  color: string;
  font: BitmapFont;
  /** What each button does, by its label. The first gets the focus. */
  choices: Record<string, () => void>;
}

/** Fades a verdict in over the field, once the last move has played out. */
export function showBanner(
  parent: Container,
  field: View,
  { title, color, font, choices }: BannerOptions,
): Container {
  return container(parent, { x: field.x, y: field.y, alpha: 0 }, (banner) => {
    const veil = roundRect(banner, { width: field.width, height: field.height, rx: 5, color });
    centerXOn(text(banner, { text: title, y: 128, textSize: 60, color: '#5d5249', font }), veil);
    const buttons = row(banner, { y: 236, width: field.width, gap: 12, justify: 'center' });
    for (const [text, onPress] of Object.entries(choices))
      button(buttons, { text, onPress, width: 150, height: 48 });
    tween(banner, { alpha: 1 }, { delay: SLIDE_TIME * 2, time: 300 }).then(
      () => focusView(buttons.children[0]),
      () => {},
    );
  });
}
