import { OTHER_BROWSERS } from './installed.mjs';

/** The browser that tests run in: `INLAY_BROWSER`, which is `chromium` (the default), `firefox` or `webkit`. */
export const browserName = process.env.INLAY_BROWSER || 'chromium';

if (browserName !== 'chromium' && !(browserName in OTHER_BROWSERS)) {
  throw new Error(`INLAY_BROWSER must be chromium, firefox or webkit, not ${browserName}`);
}
