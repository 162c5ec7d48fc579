import { circle, container, ellipse, graphics, type Container } from '@inlay2d/view-tree';

/** A fish of about 100 × 64 around its origin, made of shapes. */
export function fish(parent: Container): Container {
  return container(parent, {}, (view) => {
    graphics(view)
      .fill('#ffd23f', (p) => p.moveTo(-22, 0).lineTo(-50, -22).quadTo(-40, 0, -50, 22).close())
      .fill('#2ec4b6', (p) => p.moveTo(-12, -18).quadTo(-4, -42, 24, -20).close());
    ellipse(view, { x: 10, width: 76, height: 50, anchorX: 0.5, color: '#ff6b35' });
    const stripe = (x: number, reach: number) =>
      graphics(view).stroke('#fff8e8', (p) => p.moveTo(x, -reach).quadTo(x - 8, 0, x, reach), {
        thickness: 6,
        cap: 'round',
      });
    stripe(-6, 18);
    stripe(14, 21);
    circle(view, { x: 32, y: -6, radius: 6, anchorX: 0.5, color: '#fff' });
    circle(view, { x: 34, y: -6, radius: 3, anchorX: 0.5, color: '#10243e' });
  });
}
