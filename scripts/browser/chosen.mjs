import { OTHER_BROWSERS } from './installed.mjs';

/** The browser that tests run in: `INLAY_BROWSER`, which is `chromium` (the default), `firefox` or `webkit`. */
export const browserName = process.env.INLAY_BROWSER || 'chromium';

if (browserName !== 'chromium' && !(browserName in OTHER_BROWSERS)) {
  throw new Error(`INLAY_BROWSER must be chromium, firefox or webkit, not ${browserName}`);
}

/** In the other browsers, skips a test that needs something that tests can do only in Chromium, and says what. */
export function needsChromium(context, ability) {
  context.skip(browserName !== 'chromium', `Tests can ${ability} only in Chromium.`);
}
