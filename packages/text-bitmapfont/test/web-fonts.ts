import arabic from '../../../scripts/node_modules/@fontsource/noto-sans-arabic/files/noto-sans-arabic-arabic-400-normal.woff2?url';
import latin from '../../../scripts/node_modules/@fontsource/noto-sans-arabic/files/noto-sans-arabic-latin-400-normal.woff2?url';
import devanagari from '../../../scripts/node_modules/@fontsource/noto-sans-devanagari/files/noto-sans-devanagari-devanagari-400-normal.woff2?url';
import hebrew from '../../../scripts/node_modules/@fontsource/noto-sans-hebrew/files/noto-sans-hebrew-hebrew-400-normal.woff2?url';
import thai from '../../../scripts/node_modules/@fontsource/noto-sans-thai/files/noto-sans-thai-thai-400-normal.woff2?url';
import emoji from '../../../scripts/node_modules/twemoji-colr-font/twemoji.woff2?url';

const FILES = { latin, arabic, devanagari, hebrew, thai, emoji };

/** Families that cover every script of the tests but Chinese and Japanese, whatever the machine has installed. */
export const FAMILIES = Object.keys(FILES)
  .map((name) => `test-${name}`)
  .join(', ');

export async function loadWebFonts() {
  for (const [name, url] of Object.entries(FILES))
    document.fonts.add(await new FontFace(`test-${name}`, `url(${url})`).load());
}
