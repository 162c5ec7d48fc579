import { blur, dropShadow, grayscale, invert, outline, setFilters, setMask } from '@inlay2d/effects';
import { Container, FixedSizeContainer, raiseView, setCached, SolidRect } from '@inlay2d/view-tree';
import { expect, onTestFinished } from 'vitest';
import { seededRandom } from '../../render-commands/src/conformance/staging/seeded-random';
import { expectSame, openOwnScreen } from './support';

/** Returns a function that makes the next of a seeded series of edits, and says which. Edges stay on whole pixels. */
function editor(stage, seed) {
  const below = seededRandom(seed);
  const pick = (items) => items[below(items.length)];
  const filters = [
    blur({ radius: 2 }),
    dropShadow({ x: 5, y: 3, blur: 1 }),
    outline(),
    grayscale(),
    invert(),
  ];
  const parents = [stage];
  const views = [];
  const raisings = [];
  const add = (view) =>
    views.push(pick(parents).addChild(Object.assign(view, { x: below(50), y: below(50) })));
  const addRectangle = () =>
    add(
      new SolidRect({ width: 10 + below(50), height: 10 + below(50), color: `hsl(${below(360)} 80% 50%)` }),
    );
  const addContainer = () => {
    add(below(3) ? new Container() : new FixedSizeContainer({ width: 50, height: 50, clip: true }));
    parents.push(views.at(-1));
  };
  for (let i = 0; i < 4; i++) addContainer();
  for (let i = 0; i < 8; i++) addRectangle();
  for (const parent of parents.slice(1)) {
    if (below(2)) setCached(parent, true);
    else setFilters(parent, [pick(filters)]);
  }
  const contains = (outer, view) => view !== null && (view === outer || contains(outer, view.parent));
  const edits = {
    addRectangle,
    move: (view) => Object.assign(view, { x: below(70) - 20, y: below(70) - 20 }),
    scale: (view) => (view.scale = pick([1, 1, 2, -1])),
    fade: (view) => (view.alpha = pick([1, 0.5])),
    tint: (view) => (view.tint = pick(['#fff', '#f80'])),
    hide: (view) => (view.visible = below(4) > 0),
    restack: (view) => (view.zIndex = below(3)),
    layer: (view) => view instanceof Container && (view.layered = !view.layered),
    cache: (view) => setCached(view, below(3) > 0),
    filter: (view) =>
      setFilters(
        view,
        Array.from({ length: below(3) }, () => pick(filters)),
      ),
    filterStage: () => setFilters(stage, below(2) ? [pick(filters)] : null),
    changeFilters: () =>
      Object.assign(filters[1], { x: below(20) - 10 }) && Object.assign(filters[3], { amount: below(5) / 4 }),
    // Only leaves mask, and only containers are masked, so no cycle can arise.
    mask(view) {
      if (view instanceof SolidRect) setMask(pick(parents.slice(1)), view, { inverted: below(2) > 0 });
      else setMask(view, null);
    },
    reparent(view) {
      const parent = pick(parents);
      if (!contains(view, parent)) parent.addChild(view);
    },
    raise: (view) => raisings.push(raiseView(view, { above: pick(views) })),
    lower: () => raisings.shift()?.lower(),
  };
  return () => {
    const name = below(5) ? pick(Object.keys(edits)) : 'move';
    edits[name](pick(views));
    return name;
  };
}

/** A stage that is drawn after each few edits must look like one that gets them all before its first frame. */
export function checkRandomEdits(open, backendName, seed, frames) {
  const followed = open();
  const edit = editor(followed.stage, seed);
  const reference = openOwnScreen(backendName);
  onTestFinished(() => reference.backend.destroy());
  for (let frame = 1; frame <= frames; frame++) {
    const names = [edit(), edit()];
    followed.stage.hitTest({ x: 40, y: 40 });
    const fresh = reference.withNewStage();
    const replay = editor(fresh.stage, seed);
    for (let i = 0; i < frame * 2; i++) replay();
    // The grid of a halved picture depends on where it was first painted.
    expectSame(followed.draw(), fresh.draw(), 12, `seed ${seed}, frame ${frame}, after ${names}:`);
    expect(followed.stage.needsRender).toBe(false);
  }
  expect(followed.errors).toEqual([]);
}
