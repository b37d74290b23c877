import { InputError } from "../../machine/problem.ts";
import type { ChangedFile, Diff } from "../../review/forge.ts";
import { tryGit } from "./git.ts";

const STATUSES: Record<string, ChangedFile["status"]> = { A: "added", D: "removed", R: "renamed" };

/** The change between two commits, as GitHub would list it. Plumbing is used, so no user setting alters it. */
export async function localDiff(base: string, head: string): Promise<Diff> {
  const common = ["diff-tree", "-r", "--find-renames", "--no-ext-diff", "--no-textconv"];
  const [raw, patch] = await Promise.all([
    tryGit([...common, "--raw", "-z", "--no-abbrev", base, head]),
    tryGit([...common, "--patch", "--unified=3", base, head]),
  ]);
  if (!raw || !patch)
    throw new InputError(`git could not compare ${base} with ${head}. Check the repo with git fsck.`);

  const fields = raw.toString().split("\0").values();
  const sections = patch
    .toString()
    .split(/^(?=diff --git )(?<![^\n])/m)
    .values();
  const files: ChangedFile[] = [];
  for (const field of fields) {
    const [, , before = "", after = "", [letter = ""] = ""] = field.split(" ");
    if (!letter) continue;
    const previousPath: string | undefined = letter === "R" ? fields.next().value : undefined;
    const path: string = fields.next().value ?? "";
    // A file that becomes a link, or the reverse, is shown as a removal and an addition.
    const texts: string[] = Array.from({ length: letter === "T" ? 2 : 1 }, () => sections.next().value ?? "");
    const hunks = texts
      .flatMap((text) => (text.includes("\n@@ ") ? text.slice(text.indexOf("\n@@ ") + 1, -1) : []))
      .join("\n");
    const count = (mark: string): number => hunks.split("\n").filter((row) => row.startsWith(mark)).length;
    files.push({
      path,
      previousPath,
      status: STATUSES[letter] ?? "modified",
      blob: letter === "D" ? before : after,
      patch: hunks || undefined,
      additions: count("+"),
      deletions: count("-"),
    });
  }
  return { files, complete: true };
}
