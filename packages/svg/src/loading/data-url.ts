declare const atob: (text: string) => string;
declare const TextEncoder: new () => { encode(text: string): Uint8Array };

export function isDataUrl(url: string): boolean {
  return /^data:/i.test(url);
}

/** The bytes that a `data:` URL holds. It makes no request, so a page's `connect-src` need not allow it. Throws if it is malformed. */
export function decodeDataUrl(url: string): Uint8Array {
  const comma = url.indexOf(',');
  const content = url.slice(comma + 1).replace(/(?:%[\da-f]{2})+/gi, decodeURIComponent);
  if (!/;\s*base64$/i.test(url.slice(0, comma))) return new TextEncoder().encode(content);
  const binary = atob(content);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}
