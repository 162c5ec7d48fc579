import { text } from '@inlay2d/text-bitmapfont';
import { Stage } from '@inlay2d/view-tree';
import { expect, test } from 'vitest';
import { drawn } from '../../view-tree/test/support/flatten';

test.each([undefined, { x: 0, y: 0, width: 200, height: 60 }])(
  'an anchor shifts the bounds, the picture and the hits alike, whatever the text (bounds %j)',
  (textBounds) => {
    const [plain, anchored] = [{}, { anchorX: 0.5 }].map((anchor) =>
      text(new Stage(), { x: 300, y: 200, backgroundColor: 'red', textBounds, ...anchor }),
    );
    for (const content of ['AB', 'ABAB\nA']) {
      for (const view of [plain, anchored]) view.text = content;
      const [dx, dy] = [plain.width / 2, plain.height / 2];
      expect(anchored.getBounds()).toMatchObject({ x: 300 - dx, y: 200 - dy });
      expect(anchored.caretAt(1).x).toBeCloseTo(plain.caretAt(1).x - dx);
      expect(anchored.caretIndexAt(anchored.caretAt(1))).toBe(1);
      const shifted = drawn(plain.stage).map(({ corners }) =>
        corners.map((at, i) => expect.closeTo(at - (i % 2 ? dy : dx))),
      );
      expect(shifted.length).toBeGreaterThan(2);
      expect(drawn(anchored.stage).map(({ corners }) => corners)).toEqual(shifted);
      expect(anchored.characterAt({ x: 1 - dx, y: 1 - dy })).toBe(0);
    }
    anchored.anchorY = 1;
    expect(anchored.getBounds().bottom).toBe(200);
    expect(() => (anchored.anchorX = NaN)).toThrow('anchorX must be a finite number');
  },
);
