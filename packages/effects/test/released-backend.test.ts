import { blur, setFilters, setMask } from '@inlay2d/effects';
import { setCached, solidRect, Stage } from '@inlay2d/view-tree';
import { expect, test } from 'vitest';
import { SoftwareBackend } from '../../../scripts/compat/releases/ccca651/programs/backend/software-backend';

test('a backend that knows nothing of effects draws masks and cached views, and leaves filters out', () => {
  const stage = new Stage({ virtualWidth: 8, virtualHeight: 4, backgroundColor: '#000' });
  const errors = [];
  stage.onError((error) => errors.push(String(error)));
  const row = (y, width = 8) => solidRect(stage, { y, width, height: 1, color: '#f00' });
  const mask = solidRect(stage, { x: 2, width: 3, height: 4 });
  setMask(row(0), mask);
  setMask(row(1), mask, { inverted: true });
  const cached = setCached(row(2, 2), true);
  setFilters(row(3, 4), [blur()]);

  const backend = new SoftwareBackend();
  const draw = () => {
    stage.render(backend);
    const reds = [...backend.readPixels().pixels].filter((_, i) => i % 4 === 0);
    return reds
      .map((level) => ({ 0: '.', 255: '#' })[level] ?? '?')
      .join('')
      .match(/.{8}/g);
  };
  expect(draw()).toEqual(['..###...', '##...###', '##......', '####....']);
  mask.x = 4;
  cached.width = 5;
  expect(draw()).toEqual(['....###.', '####...#', '#####...', '####....']);
  expect(errors).toEqual([expect.stringMatching(/no filters/)]);
});
