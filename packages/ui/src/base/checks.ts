import { refuse, refuseType } from '@inlay2d/internal';
import { View } from '@inlay2d/view-tree';

export function checkBoolean(name: string, value: boolean): boolean {
  return typeof value === 'boolean' ? value : refuseType(name, 'true or false', value);
}

export function checkView<T extends View>(view: T): T {
  return view instanceof View ? view : refuse('view', 'a View', view);
}
