import { text, type BitmapFont } from '@inlay2d/text-bitmapfont';
import {
  centerOn,
  centerXOn,
  container,
  focusView,
  roundRect,
  tween,
  type Container,
  type View,
} from '@inlay2d/view-tree';
import { makeButton } from './button';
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
    const row = container(banner, { y: 236 });
    Object.entries(choices).forEach(([label, action], i) => {
      const button = container(row, { x: i * 162 });
      const face = roundRect(button, { width: 150, height: 48, rx: 5, color: '#8f7a66' });
      centerOn(text(button, { text: label, textSize: 21, font }), face);
      makeButton(button, label, action);
    });
    centerXOn(row, veil);
    tween(banner, { alpha: 1 }, { delay: SLIDE_TIME * 2, time: 300 }).then(
      () => focusView(row.children[0]),
      () => {},
    );
  });
}
