import type { Stage, StageInput } from '@inlay2d/view-tree';

const FIELDS = [
  'type',
  'key',
  'code',
  'repeat',
  'pointerId',
  'pointerType',
  'button',
  'buttons',
  'pressure',
  'timeStamp',
  'shiftKey',
  'ctrlKey',
  'altKey',
  'metaKey',
];

/** Dispatches a DOM event as plain data, with `extra` fields over its own, and says whether the stage used it. */
export function dispatchEvent(stage: Stage, event: Event, extra?: object): boolean {
  const input: Record<string, unknown> = {};
  for (const field of FIELDS) input[field] = event[field as keyof Event];
  return stage.dispatch({ ...input, ...extra } as unknown as StageInput);
}
