import { seededRandom } from '../../harness/random';

/** A smooth loop through points at these distances from the middle of an icon. A negative `direction` makes a hole. */
function loop(radii: number[], direction: number): string {
  const points = radii.map((radius, i) => {
    const angle = (direction * 2 * Math.PI * i) / radii.length;
    return [12 + radius * Math.cos(angle), 12 + radius * Math.sin(angle)];
  });
  const middleAfter = (i: number): string =>
    points[i]
      .map((value, axis) => ((value + points[(i + 1) % points.length][axis]) / 2).toFixed(2))
      .join(' ');
  const curves = points.map(([x, y], i) => `Q${x.toFixed(2)} ${y.toFixed(2)} ${middleAfter(i)}`);
  return `M${middleAfter(points.length - 1)}${curves.join('')}Z`;
}

/** SVG path data for a curved ring within 24 × 24. No two are alike, and both engines read them the same way. */
export function iconPath(index: number): string {
  const random = seededRandom(index + 100);
  const radii = (count: number, low: number, high: number): number[] =>
    Array.from({ length: count }, () => low + random() * (high - low));
  return loop(radii(6 + (index % 5), 9, 12), 1) + loop(radii(4 + (index % 3), 3, 6), -1);
}
