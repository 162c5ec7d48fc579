import { Span } from '@inlay2d/render-commands';
import { container, setCached, solidRect, Stage, viewOfSpan } from '@inlay2d/view-tree';
import { expect, test } from 'vitest';

test('tells a backend which view drew each command, also in a group of its own', () => {
  const stage = new Stage();
  const plain = solidRect(container(stage), { width: 5, height: 5 });
  const cached = setCached(solidRect(stage, { width: 5, height: 5 }), true);
  const viewsIn = ({ pages }) =>
    pages.flatMap(({ commands, spans }) =>
      commands.flatMap((command, slot) => {
        if (!command) return [];
        return command.kind === 'group' ? viewsIn(command) : viewOfSpan(spans[slot]);
      }),
    );
  let views;
  stage.render({ capabilities: { maxBitmapSize: 4096 }, render: (list) => (views = viewsIn(list.root)) });
  expect(views).toHaveLength(2);
  expect(views[0]).toBe(plain);
  expect(views[1]).toBe(cached);
  expect([viewOfSpan(null), viewOfSpan(new Span())]).toEqual([null, null]);
});
