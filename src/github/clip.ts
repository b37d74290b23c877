const ELLIPSIS = "…";

/** At most `max` UTF-16 units, which is never more characters than GitHub counts. No character is cut in two. */
export function clip(text: string, max: number): string {
  if (text.length <= max) return text;
  return text.slice(0, max - ELLIPSIS.length).replace(/[\uD800-\uDBFF]$/, "") + ELLIPSIS;
}

export function clipBytes(text: string, max: number): string {
  if (Buffer.byteLength(text) <= max) return text;
  const { read } = new TextEncoder().encodeInto(text, new Uint8Array(max - Buffer.byteLength(ELLIPSIS)));
  return text.slice(0, read) + ELLIPSIS;
}
