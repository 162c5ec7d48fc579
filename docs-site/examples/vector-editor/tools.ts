import { Rectangle, VectorPath, type PointLike } from '@inlay2d/korma-geom';
import { difference, intersection, offsetPath, strokeOutline, union, xor } from '@inlay2d/korma-shape';
import type { Editor } from './editor';

/** A button of the tool bar. */
export interface Tool {
  label: string;
  key: string;
  box: Rectangle;
  isEnabled(editor: Editor): boolean;
  /** Does nothing unless it is enabled. */
  use(editor: Editor): void;
}

type Action = [isEnabled: (editor: Editor) => boolean, act: (editor: Editor) => void];

const adding = (path: VectorPath): Action => [() => true, (editor) => editor.add(path)];

const changing = (change: (path: VectorPath) => VectorPath): Action => [
  ({ selected }) => selected.length > 0,
  (editor) => editor.edit(({ path }) => change(path)),
];

/** The bottom shape takes the result, and the others go. */
const combining = (operate: (a: VectorPath, b: VectorPath) => VectorPath): Action => [
  ({ selected }) => selected.length > 1,
  (editor) => {
    const result = editor.selected.map(({ path }) => path).reduce((a, b) => operate(a, b));
    editor.edit((_, i) => (i ? new VectorPath() : result));
  },
];

const ACTIONS: [label: string, key: string, Action][] = [
  ['Square', 'q', adding(new VectorPath().rect(280, 170, 80, 80))],
  ['Circle', 'c', adding(new VectorPath().circle(320, 210, 45))],
  ['Union', 'u', combining(union)],
  ['Subtract', 's', combining(difference)],
  ['Intersect', 'i', combining(intersection)],
  ['Exclude', 'x', combining(xor)],
  ['Grow', 'g', changing((path) => offsetPath(path, 8))],
  ['Shrink', 'h', changing((path) => offsetPath(path, -8))],
  ['Outline', 'o', changing((path) => strokeOutline(path, { thickness: 10 }))],
  ['Delete', 'd', changing(() => new VectorPath())],
  ['Undo', 'z', [(editor) => editor.canUndo, (editor) => editor.undo()]],
];

export const TOOLS: Tool[] = ACTIONS.map(([label, key, [isEnabled, act]], i) => ({
  label,
  key,
  box: new Rectangle(8 + 57 * i, 8, 54, 36),
  isEnabled,
  use(editor) {
    if (isEnabled(editor)) act(editor);
  },
}));

export function toolAt(point: PointLike): Tool | undefined {
  return TOOLS.find(({ box }) => box.contains(point));
}
