const XML_ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** Replaces character references, XML's five entities and those in `more`, in one pass. Any other `&` stays as it is. */
export function decodeEntities(text: string, more?: ReadonlyMap<string, string>): string {
  return text.replace(/&(?:#(x[\da-f]{1,8}|\d{1,10})|(\w{2,8}));/gi, (all, digits: string, name: string) => {
    if (!digits) return Object.hasOwn(XML_ENTITIES, name) ? XML_ENTITIES[name] : (more?.get(name) ?? all);
    const code = Number(`0${digits}`);
    const isSurrogate = code >= 0xd800 && code <= 0xdfff;
    return code && code <= 0x10ffff && !isSurrogate ? String.fromCodePoint(code) : '\ufffd';
  });
}
