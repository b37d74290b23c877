import { parseDocument } from "yaml";
import { InputError } from "./problem.ts";
import { decodeText } from "./text.ts";

export const MAX_SKILL_BYTES = 100_000;

/** A specialist's instructions as a Markdown file. */
export interface Skill {
  frontMatter: Record<string, unknown>;
  body: string;
}

/** Reads a skill, an agent file or plain Markdown. Throws an `InputError` that names the file. */
export function parseSkill(file: string, bytes: Uint8Array): Skill {
  if (bytes.length > MAX_SKILL_BYTES) {
    throw new InputError(`${file} is over ${MAX_SKILL_BYTES / 1000} KB. Shorten it.`);
  }
  const text = decodeText(bytes);
  const [whole = "", yaml = ""] = /^\s*---[ \t]*\n((?:.*\n)*?)---[ \t]*(?:\n|$)/.exec(text) ?? [];
  const document = parseDocument(yaml);
  const [error] = document.errors;
  if (error) throw new InputError(`${file}: the front matter is not valid YAML. ${error.message}`);
  const frontMatter: Record<string, unknown> = { ...document.toJS() };
  const body = text.slice(whole.length).trim() || String(frontMatter.description ?? "");
  if (!body) throw new InputError(`${file} holds no instructions. Write them below the front matter.`);
  return { frontMatter, body };
}
