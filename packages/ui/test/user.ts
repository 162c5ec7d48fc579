import { frames, usePages } from '../../stage-dom/test/pages';

const BODY = '<canvas style="display:block;width:500px;height:500px"></canvas><a href="#">After</a>';

/** Starts a browser for the file, and returns a function that opens a page, runs `build` in it and gives a user's hands. */
export function useWidgets() {
  const open = usePages(new URL('page-script.ts', import.meta.url));
  return async (build, options) => {
    const page = await open(BODY, options);
    await page.evaluate(build);
    await frames(page, 2);
    return userOf(page);
  };
}

/** Finds things by role and name alone, and works them with real input. */
export function userOf(page) {
  const find = (role, name, states) => page.getByRole(role, { name, exact: true, ...states });
  const middleOf = async (role, name) => {
    // The elements of views that have moved follow within twelve frames.
    await frames(page, 13);
    const { x, y, width, height } = await find(role, name).boundingBox();
    return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
  };
  return {
    page,
    find,
    middleOf,
    async press(keys) {
      for (const key of keys.split(' ')) await page.keyboard.press(key);
      await frames(page, 2);
    },
    async click(role, name) {
      const { x, y } = await middleOf(role, name);
      await page.mouse.click(x, y);
      await frames(page, 2);
    },
    /** The name of what has the focus, or of its active descendant. */
    focused: () =>
      page.evaluate(() => {
        const element = document.activeElement;
        const active = document.getElementById(element.getAttribute('aria-activedescendant')) ?? element;
        return active.ariaLabel ?? active.tagName;
      }),
    /** What has been logged since the last call. */
    taken: () => page.evaluate(() => log.splice(0).join(' ')),
  };
}
