const PROLOG =
  /^<\?xml[^>]*encoding=["'](windows-125[013-8]|iso-8859-(?:[2-9]|15)|shift_jis|euc-(?:jp|kr)|gbk|gb2312|big5|koi8-r)["']/i;

/**
 * The legacy encoding that an XML prolog declares, if any. Others are better told from the bytes: editors save in a
 * Unicode form without updating the prolog, and Windows-1252 is the last resort anyway.
 */
export function declaredEncoding(bytes: Uint8Array): string | undefined {
  return PROLOG.exec(String.fromCharCode(...bytes.subarray(0, 100)))?.[1];
}
