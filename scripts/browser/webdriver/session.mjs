import { missingFor, OTHER_BROWSERS } from '../installed.mjs';
import { openDesktop } from './desktop.mjs';
import { startFirefox } from './firefox.mjs';
import { startWebKit } from './webkit.mjs';

const STARTERS = { firefox: startFirefox, webkit: startWebKit };

/**
 * Starts Firefox or WebKit with one tab, on a screen with a whole `pixelRatio`. The session can `navigate(url)`,
 * `evaluate(expression)` to a string, `perform(actions)` in WebDriver's format, `release()` what is held,
 * `resize({ width, height })`, take a `screenshot()` as a PNG in base 64, and `close()`.
 */
export async function startSession(browser, pixelRatio = 1) {
  const missing = missingFor(browser);
  if (missing.length > 0) {
    throw new Error(
      `${OTHER_BROWSERS[browser]} cannot run without ${missing.join(' and ')}. See CONTRIBUTING.md.`,
    );
  }
  if (!Number.isInteger(pixelRatio)) throw new Error(`Only Chromium can have a pixel ratio of ${pixelRatio}`);
  const desktop = await openDesktop(pixelRatio);
  try {
    const { end, ...session } = await STARTERS[browser](desktop);
    return { ...session, close: () => end().finally(desktop.close) };
  } catch (error) {
    await desktop.close();
    throw error;
  }
}
