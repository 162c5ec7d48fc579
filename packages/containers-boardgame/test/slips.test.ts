import { Area, CardView } from '@inlay2d/containers-boardgame';
import { delay, SolidRect, Stage } from '@inlay2d/view-tree';
import { expect, test } from 'vitest';

test('a view is not taken for a visual', () => {
  expect(() => new CardView({ front: new SolidRect() })).toThrow(
    'front must be a Visual or a colour, got an instance of SolidRect',
  );
});

test('the failure of an async handler is reported, and its cancellation is not', async () => {
  const stage = new Stage();
  const errors = [];
  stage.onError((error) => errors.push(error.message));
  const [failing, waiting] = [new CardView(), new CardView()];
  failing.name = 'failing';
  const area = stage.addChild(new Area());
  area.onAdd = async (card) => {
    if (card === waiting) await delay(card, 100);
    throw new Error(card.name);
  };
  area.addAll([failing, waiting]);
  waiting.destroy();
  await new Promise((resolve) => setTimeout(resolve));
  expect(errors).toEqual(['failing']);
});
