import * as vt from '@inlay2d/view-tree';
import { describe, expect, test, vi } from 'vitest';
import { finger, rig } from './rig';

const silent = { stale: false, render() {} };

describe('an inert subtree', () => {
  function scene() {
    const tools = rig();
    const { stage, box, watch } = tools;
    const behind = watch(box(stage, 0, 0), 'behind', 'click');
    const table = vt.container(stage);
    return { ...tools, behind, table, piece: box(table, 0, 0) };
  }

  test('lets the pointer through, and takes it again afterwards', () => {
    const { stage, table, piece, watch, click, wheel, taken } = scene();
    vt.onWheel(watch(piece, 'piece', 'click'), () => {});
    expect(vt.setInert(table, true)).toBe(table);
    click(5, 5);
    expect([taken(), wheel(5, 5), vt.isInert(piece), vt.isInert(stage)]).toEqual([
      'behind:click',
      false,
      true,
      false,
    ]);
    vt.setInert(table, false);
    click(5, 5);
    expect(taken()).toBe('piece:click');
    expect(() => vt.setInert(table)).toThrow('inert must be true or false, got undefined');
  });

  test('ends a drag, a hover, a held key and the focus at once', () => {
    const { stage, table, piece, watch, phases, down, move, up, key, log, taken } = scene();
    vt.draggable(vt.setCursor(watch(piece, 'piece', 'out cancel up'), 'grab'), phases('drag'));
    vt.onKeyDown(piece, ({ key }) => log.push(`down:${key}`));
    vt.onKeyUp(piece, ({ key }) => log.push(`up:${key}`));
    vt.onBlur(vt.setAccessible(piece, { label: 'piece', onActivate: () => log.push('activated') }), () =>
      log.push('blur'),
    );
    vt.focusView(piece);
    key('w');
    down(5, 5);
    move(50, 5);
    taken();
    vt.setInert(table, true);
    expect([taken(), piece.x, stage.cursor]).toEqual(['up:w drag:cancel piece:cancel piece:out blur', 0, '']);
    up(50, 5);
    key('a');
    expect([taken(), vt.isKeyDown(piece, 'w'), vt.isKeyDown(stage, 'w')]).toEqual(['', false, true]);
    expect([vt.focusView(piece), vt.activate(piece), vt.accessibleViews(stage)]).toEqual([false, false, []]);
  });

  test('made so by its own listener hears no more of that event, and its press is cancelled', () => {
    const { stage, table, piece, watch, click, taken } = scene();
    vt.onPointerDown(watch(piece, 'piece'), () => vt.setInert(table, true));
    watch(table, 'table', 'down up click');
    watch(stage, 'stage');
    click(5, 5);
    expect(taken()).toBe('piece:down stage:down piece:cancel stage:up stage:click');
  });

  test('may be the whole stage, or take in a view that is being dragged', () => {
    const { stage, piece, watch, phases, down, move, click, taken } = scene();
    vt.draggable(piece, phases('drag'));
    down(5, 5);
    move(50, 5);
    vt.setInert(vt.container(stage), true).addChild(piece);
    stage.update(16);
    expect(taken()).toBe('drag:start drag:cancel');
    vt.setInert(watch(stage, 'stage', 'down up click over'), true);
    taken();
    click(5, 5);
    expect(taken()).toBe('');
  });
});

describe('under a still pointer', () => {
  test('a draggable stays while its camera pans, its window changes, or a frame was drawn in between', () => {
    const stage = new vt.Stage({ virtualWidth: 1000, virtualHeight: 600 });
    const view = vt.cameraContainer(stage, { width: 1000, height: 600, followHalfLife: 0 });
    const [hero, piece] = [500, 600].map((x) => vt.solidRect(view.content, { x, y: 300 }));
    const onMove = vi.fn();
    view.follow(hero);
    vt.draggable(piece, { onMove });
    stage.dispatch({ type: 'pointerdown', x: 600, y: 300 });
    stage.dispatch({ type: 'pointermove', x: 700, y: 310 });
    const spot = () => (stage.update(16), piece.localToGlobal({ x: 0, y: 0 }));
    vt.tween(hero, { x: 700 }, { time: 16 });
    expect(spot()).toMatchObject({ x: 700, y: 310 });
    view.camera = { x: 0 };
    stage.render(silent);
    expect(spot()).toMatchObject({ x: 700, y: 310 });
    stage.resize(2000, 1200);
    expect(spot()).toMatchObject({ x: 350, y: 155 });
    stage.render(silent);
    spot();
    expect([stage.needsRender, onMove.mock.calls.length]).toEqual([false, 4]);
  });

  test.each(['removeFromParent', 'destroy'])('the only hoverable view gets its out after %s', (leave) => {
    const { stage, box, watch, move, taken } = rig();
    const view = vt.setCursor(watch(box(stage, 0, 0), 'a', 'over out'), 'pointer');
    move(5, 5);
    vt.addUpdater(stage, () => view[leave]());
    stage.update(16);
    expect([taken(), stage.cursor]).toEqual(['a:over a:out', '']);
  });

  test('a pressed view that leaves is cancelled, and its ancestors still get the release', () => {
    const { stage, box, watch, down, up, taken } = rig();
    const view = watch(box(watch(stage, 'stage', 'up cancel'), 0, 0), 'a', 'up cancel');
    down(5, 5);
    view.removeFromParent();
    up(5, 5);
    expect(taken()).toBe('a:cancel stage:up');
  });
});

describe('buttons', () => {
  test('a second one, sent as a browser does, leaves a drag alone, which ends with its own', () => {
    const { stage, box, phases, down, move, up, log, taken } = rig();
    const piece = box(stage, 0, 0);
    vt.draggable(piece, phases('drag'));
    for (const on of [vt.onPointerDown, vt.onPointerUp])
      on(piece, (e) => log.push(`${e.type}:${e.button}:${e.buttons}`));
    down(5, 5, { button: 0, buttons: 1 });
    move(25, 5, { button: -1, buttons: 1 });
    move(25, 5, { button: 2, buttons: 3 });
    move(45, 5, { button: -1, buttons: 3 });
    move(45, 5, { button: 0, buttons: 2 });
    move(65, 5, { button: -1, buttons: 2 });
    up(65, 5, { button: 2, buttons: 0 });
    expect(taken()).toBe('pointerdown:0:1 drag:start pointerdown:2:3 drag:end pointerup:0:2 pointerup:2:0');
    expect(piece.x).toBe(40);
  });

  test('the main one clicks and drags while another is held, and a lost release is cancelled', () => {
    const { stage, box, watch, phases, down, move, taken } = rig();
    vt.onDrag(watch(box(stage, 0, 0), 'a', 'click cancel'), phases('drag'));
    down(5, 5, { button: 2, buttons: 2 });
    for (const [x, button, buttons] of [
      [5, 0, 3],
      [5, 0, 2],
      [5, 0, 3],
      [50, -1, 3],
      [55, -1, 1],
      [60, -1, 0],
    ])
      move(x, 5, { button, buttons });
    expect(taken()).toBe('a:click drag:start a:cancel drag:cancel a:cancel');
  });

  test('a double click is two clicks on one view, by one kind of pointer, with no other press between', () => {
    const { stage, box, click, log, taken } = rig();
    for (const [name, x] of [
      ['a', 0],
      ['b', 50],
    ])
      vt.onDoubleClick(box(stage, x, 0, 50), () => log.push(name));
    const after = (...clicks) => (
      stage.update(1000),
      clicks.forEach(([x, more]) => click(x, 9, more)),
      taken()
    );
    expect(after([49], [51])).toBe('');
    expect(after([49], [51], [51])).toBe('b');
    expect(after([49], [49], [49], [49])).toBe('a a');
    expect(after([49], [49, finger(1)])).toBe('');
    expect(after([49], [49, { button: 2 }], [49])).toBe('');
  });
});

describe('keys', () => {
  test('keep the name that they went down with', () => {
    const { stage, key, log, taken } = rig();
    for (const on of [vt.onKeyDown, vt.onKeyUp])
      on(stage, ['+', '='], (event) => log.push(event.type + event.key));
    key('+', { code: 'Equal', shiftKey: true });
    key('=', { code: 'Equal', repeat: true });
    key('=', { code: 'Equal', type: 'keyup' });
    expect(taken()).toBe('keydown+ keydown+ keyup+');
  });

  test('a symbol typed with Option or AltGr is no shortcut', () => {
    const { stage, key } = rig();
    vt.onKeyDown(stage, ['[', 'd', 'ArrowLeft', 'KeyW'], () => {});
    const used = [
      key('[', { code: 'Digit5', altKey: true }),
      key('[', { code: 'Digit8', altKey: true, ctrlKey: true }),
      key('[', { metaKey: true }),
      key('[', { ctrlKey: true }),
      key('d', { altKey: true }),
      key('ArrowLeft', { altKey: true }),
      key('∑', { code: 'KeyW', altKey: true }),
    ];
    expect(used).toEqual([true, true, false, false, false, false, false]);
  });
});
