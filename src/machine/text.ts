import { InputError } from "./problem.ts";

/**
 * Reads a file that a user saved: UTF-8 or UTF-16, with or without a byte-order mark, any line ends.
 * A legacy code page cannot be told from another, so it is refused.
 */
export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, "\n");
  } catch {
    const readable = new TextDecoder(encoding).decode(bytes).split("\uFFFD", 1)[0] ?? "";
    const line = readable.split("\n").length;
    throw new InputError(`Line ${line} is not valid ${encoding.toUpperCase()}. Save the file as UTF-8.`);
  }
}

function encodingOf([first, second, third, fourth]: Uint8Array): string {
  const wide = (first === 0 && second === 0) || (first === 0xff && third === 0 && fourth === 0);
  if (wide) throw new InputError("The file is UTF-32 or binary. Save it as UTF-8.");
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return "utf-8";
}
