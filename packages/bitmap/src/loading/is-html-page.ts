/** Development servers answer a wrong path with their index page and status 200. */
export function isHtmlPage(bytes: Uint8Array): boolean {
  return /^\s*<(!doctype )?html/i.test(String.fromCharCode(...bytes.subarray(0, 64)));
}
