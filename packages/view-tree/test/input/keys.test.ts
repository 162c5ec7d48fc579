import {
  accessibleViews,
  activate,
  announce,
  clearFocus,
  container,
  focusedView,
  focusView,
  getAccessible,
  isKeyDown,
  onAccessibilityEvent,
  onBlur,
  onFocus,
  onKeyDown,
  onKeyUp,
  setAccessible,
} from '@inlay2d/view-tree';
import { expect, test } from 'vitest';
import { rig } from './rig';

const button = (view, label = 'button') => setAccessible(view, { label, onActivate() {} });

test('named keys are kept from the page, and browser shortcuts are not', () => {
  const { stage, key, log } = rig();
  onKeyDown(stage, ['r', 'KeyW'], (event) => log.push(event.key));
  onKeyDown(stage, () => {});
  expect([key('R'), key('z', { code: 'KeyW' }), key('r', { ctrlKey: true }), key('x')]).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect(log).toEqual(['R', 'z']);
  expect(() => onKeyDown(stage, [3], () => {})).toThrow('keys must be');
  expect(() => onKeyDown(stage, 'a')).toThrow('listener must be a function');
});

test('a view hears keys only while on stage', () => {
  const { stage, key, log } = rig();
  const view = container(stage);
  const remove = onKeyDown(view, (event) => log.push(event.key));
  key('a');
  view.removeFromParent();
  key('b');
  stage.addChild(view);
  key('c');
  remove();
  key('d');
  expect(log).toEqual(['a', 'c']);
});

test('no key sticks: not when Shift changes its name, nor when the keyboard goes elsewhere', () => {
  const { stage, key, log } = rig();
  key('1', { code: 'Digit1' });
  expect([isKeyDown(stage, '1'), isKeyDown(stage, 'Digit1'), isKeyDown(stage, '2')]).toEqual([
    true,
    true,
    false,
  ]);
  stage.dispatch({ type: 'keyup', key: '!', code: 'Digit1' });
  expect(isKeyDown(stage, '1')).toBe(false);
  onKeyUp(stage, (event) => log.push(event.key));
  key('ArrowLeft');
  stage.dispatch({ type: 'blur' });
  expect([isKeyDown(stage, 'ArrowLeft'), ...log]).toEqual([false, 'ArrowLeft']);
});

test('the focused view hears keys first, and can keep them', () => {
  const { stage, key, log, taken } = rig();
  onKeyDown(container(stage), () => log.push('other'));
  const field = button(container(stage));
  onKeyDown(field, (event) => (log.push('field'), event.key === 'x' && event.stopPropagation()));
  focusView(field);
  key('a');
  key('x');
  expect(taken()).toBe('field other field');
});

test('the focus survives a change of parent, and ends with hiding', () => {
  const { stage, log, taken } = rig();
  const group = container(stage);
  const view = button(container(group));
  onFocus(group, (focused) => log.push(`focus:${focused === view}`));
  onBlur(group, (blurred) => log.push(`blur:${blurred === view}`));
  expect([focusView(group), focusView(view)]).toEqual([false, true]);
  view.removeFromParent();
  stage.addChild(view);
  stage.update(16);
  expect(focusedView(stage)).toBe(view);
  view.visible = false;
  expect(focusedView(stage)).toBe(null);
  stage.update(16);
  clearFocus(stage);
  expect(taken()).toBe('focus:true blur:true');
});

test('accessible views come in tree order, without the hidden and the removed', () => {
  const { stage } = rig();
  const [first, hidden, last] = [0, 1, 2].map(() => container(stage));
  button(last, 'last');
  button(container(first), 'child');
  button(container(hidden), 'hidden');
  button(first, 'first').zIndex = 5;
  setAccessible(button(container(stage), 'plain again'), null);
  button(container(stage), 'gone').destroy();
  hidden.visible = false;
  expect(accessibleViews(stage).map((view) => getAccessible(view).label)).toEqual(['first', 'child', 'last']);
});

test('activation respects disabled and reports exceptions; announcements reach the host', () => {
  const { stage, errors, log } = rig();
  const view = setAccessible(container(stage), {
    label: 'a',
    disabled: true,
    onActivate: () => JSON.parse('{'),
  });
  expect([activate(view), errors.length]).toEqual([false, 0]);
  setAccessible(view, { ...getAccessible(view), disabled: false });
  expect([activate(view), errors.length]).toEqual([true, 1]);
  onAccessibilityEvent(stage, (event) => log.push(event));
  announce(view, 'Check', { assertive: true });
  expect(log).toEqual([{ type: 'announce', text: 'Check', assertive: true }]);
  expect(() => setAccessible(view, {})).toThrow('label must be a string, got undefined');
});
