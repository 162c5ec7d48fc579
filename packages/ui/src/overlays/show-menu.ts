import { checkFunction, checkPositive, checkString, refuse, warnOfUnknownOptions } from '@inlay2d/internal';
import { column, type Column } from '@inlay2d/layouts';
import {
  addTimeout,
  focusedView,
  getFilters,
  getTimeScale,
  setFilters,
  setTimeScale,
  View,
  type Filter,
} from '@inlay2d/view-tree';
import { checkBoolean } from '../base/checks';
import { Emitter } from '../base/emitter';
import { Modal, stageOf } from './modal';

/** How {@link showMenu} shows a menu. */
export interface MenuOptions {
  /** Its heading, and its name for screen readers. */
  title: string;
  /** Of its panel, where the window has the room. Default 352 in the default themes. */
  width?: number;
  /** Whether time stops for the views behind it. Timers and updaters on the stage itself carry on. Default false. */
  pause?: boolean;
  /** Added to those of each of the stage's other children, such as `[blur({ radius: 6 })]` from `@inlay2d/effects`. Default none. */
  filters?: readonly Filter[];
  /** Whether Escape closes it. Default true. */
  dismissible?: boolean;
  /** {@inheritDoc Menu.onClose} */
  onClose?: () => void;
}

/** A menu that {@link showMenu} has opened. */
export interface Menu {
  /** Add its widgets to this. It stretches them, scrolls if the window is too small, and is destroyed when the menu closes. */
  readonly content: Column;
  /** False once it has closed. */
  readonly open: boolean;
  /** Closes it, also from beneath another menu. Later calls do nothing. */
  close(this: void): void;
  /** Listens for it closing, by whatever means, once the game and the focus are back. As a method, it returns the listener's remover. */
  onClose(listener: () => void): () => void;
}

/**
 * Opens a panel of widgets over all else on a stage, which is dimmed and inert until it closes. The focus goes to its first
 * widget, stays inside, and is given back. No key that goes down meanwhile reaches the game. Menus and dialogs stack.
 *
 * @param stage - The stage, or a view on it whose theme the menu is to have.
 * @param init - Fills the menu. If it throws, the menu is taken away again.
 */
export function showMenu(stage: View, options: MenuOptions, init?: (menu: Menu) => void): Menu {
  const root = stageOf(stage);
  checkString('title', options?.title);
  warnOfUnknownOptions('showMenu', options, ['title', 'width', 'pause', 'filters', 'dismissible', 'onClose']);
  const { title, width, pause = false, filters = [], dismissible = true } = options;
  if (width !== undefined) checkPositive('width', width);
  if (init !== undefined) checkFunction('init', init);
  checkBoolean('pause', pause);
  checkBoolean('dismissible', dismissible);
  if (!Array.isArray(filters)) refuse('filters', 'an array of filters', filters);
  // Tried on a spare view, so that a bad one throws before anything has changed.
  const added = getFilters(setFilters(new View(), filters));
  const closings = new Emitter<void>('onClose', options.onClose);

  const treat = (view: View): (() => void) => {
    const undo = [pause ? stopTime(view) : null, added.length > 0 ? addFilters(view, added) : null];
    return () => undo.forEach((each) => each?.());
  };
  const modal = new Modal(stage, { title, width, dismissible, treat, closed: () => closings.emit(root) });
  const { layer } = modal;
  const menu: Menu = {
    content: column(layer.body.content, { gap: layer._theme.spacing, align: 'stretch' }),
    get open() {
      return modal.open;
    },
    close: () => modal.close(),
    onClose: (listener) => closings.add(listener),
  };
  try {
    init?.(menu);
  } catch (error) {
    modal.close();
    throw error;
  }
  modal.start(menu.content);
  // For widgets that are added after this call has returned.
  addTimeout(layer, 0, () => focusedView(root) === layer && modal.focusFirst(menu.content));
  return menu;
}

function stopTime(view: View): (() => void) | null {
  const own = getTimeScale(view) / getTimeScale(view.parent!);
  if (!(own > 0)) return null;
  setTimeScale(view, 0);
  // A scale that the game has set meanwhile stands.
  return () => getTimeScale(view) === 0 && setTimeScale(view, own);
}

function addFilters(view: View, added: readonly Filter[]): () => void {
  setFilters(view, [...getFilters(view), ...added]);
  return () => {
    // The game may have changed the list meanwhile, and a menu beneath may have added the same filter.
    const rest = [...getFilters(view)];
    for (const filter of added) if (rest.includes(filter)) rest.splice(rest.lastIndexOf(filter), 1);
    if (!view.destroyed) setFilters(view, rest);
  };
}
