import { lineage } from '@inlay2d/internal';
import { descendants, onReparent, type Stage, type View } from '@inlay2d/view-tree';
import { checkView } from '../base/checks';
import { checkTheme } from './check-theme';
import { darkTheme, lightTheme } from './default-themes';
import type { Theme } from './theme';

interface Override {
  readonly own: Partial<Theme>;
  /** The result is kept for as long as the base is the same object, so that themes can be compared by identity. */
  base?: Theme;
  result?: Theme;
}

const overrides = /* @__PURE__ */ new WeakMap<View, Override>();
const followers = /* @__PURE__ */ new WeakMap<View, () => void>();
const stageDefaults = /* @__PURE__ */ new WeakMap<Stage, Theme>();

/**
 * Sets how the widgets in `view`, itself included, look. Members that are left out are inherited, and so are skins, part
 * by part. It replaces what was set on this view before, and null removes that. Returns `view`.
 */
export function setTheme<T extends View>(view: T, theme: Partial<Theme> | null): T {
  checkView(view);
  if (theme === null) overrides.delete(view);
  else overrides.set(view, { own: checkTheme(theme) });
  for (const each of descendants(view)) followers.get(each)?.();
  return view;
}

/**
 * The theme that `view` inherits, as a frozen object. Beneath all that {@link setTheme} has set lies {@link darkTheme} if
 * the stage's background was dark when a theme was first needed there, and otherwise {@link lightTheme}.
 */
export function getTheme(view: View): Theme {
  let theme = defaultFor(checkView(view).stage);
  for (const ancestor of lineage(view).reverse()) {
    const override = overrides.get(ancestor);
    if (!override) continue;
    if (override.base !== theme) {
      const skins = Object.freeze({ ...theme.skins, ...override.own.skins });
      override.result = Object.freeze({ ...theme, ...override.own, skins });
      override.base = theme;
    }
    theme = override.result!;
  }
  return theme;
}

/** Calls `review` whenever the theme of `view` may have changed. */
export function followTheme(view: View, review: () => void): void {
  followers.set(view, review);
  onReparent(view, review);
}

function defaultFor(stage: Stage | null): Theme {
  if (!stage) return lightTheme;
  if (!stageDefaults.has(stage)) {
    const { r, g, b, a } = stage.backgroundColor;
    const isDark = a > 0.5 && 0.3 * r + 0.59 * g + 0.11 * b < 128;
    stageDefaults.set(stage, isDark ? darkTheme : lightTheme);
  }
  return stageDefaults.get(stage)!;
}
