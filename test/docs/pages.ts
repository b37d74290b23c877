import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import MarkdownIt from "markdown-it";
import { ROOT } from "../support/process.ts";

export const read = (path: string) => readFileSync(join(ROOT, path), "utf8");

const docs = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"));
export const PAGES = ["README.md", ...docs.map((name) => `docs/${name}`)];

export const tokensOf = (page: string) => new MarkdownIt().parse(read(page), {});

/** Every fenced block of a language, with the place where it stands. */
export function blocks(language: string) {
  return PAGES.flatMap((page) =>
    tokensOf(page)
      .filter(({ type, info }) => type === "fence" && info === language)
      .map(({ content, map }) => ({ where: `${page}:${map![0] + 1}`, text: content })),
  );
}
