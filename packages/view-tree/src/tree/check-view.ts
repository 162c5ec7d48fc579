import { refuse } from '@inlay2d/internal';
import type { View } from './view';

export function checkView(view: View, name = 'view'): View {
  return view?._node ? view : refuse(name, 'a View', view);
}
