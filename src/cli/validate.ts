import { join, relative } from "node:path";
import { InputError } from "../machine/problem.ts";
import { BUILT_IN_FILE, DEFAULT_MACHINES, readConfig } from "../review/config.ts";
import { findRepo } from "./local/git.ts";
import { workingTree } from "./local/working-tree.ts";

export interface Validated {
  file: string;
  valid: boolean;
  /** Errors or, for a valid file, warnings. */
  messages: string[];
}

/** Loads machines as a review would. Skills are looked for from the top of the repo, or outside one from here. */
export async function validatePaths(paths: string[]): Promise<Validated[]> {
  const { root } = await findRepo().catch(() => ({ root: "." }));
  const source = { configFolder: workingTree(".").configFolder, files: workingTree(root).files };
  const validated: Validated[] = [];
  for (const path of paths.length > 0 ? paths : [relative(".", join(root, DEFAULT_MACHINES)) || "."]) {
    const { machines } = await readConfig(source, path);
    if (paths.length > 0 && machines.some(({ file }) => file === BUILT_IN_FILE)) {
      throw new InputError(`There is no machine at ${path}. Name a .json file, or a folder that holds one.`);
    }
    validated.push(
      ...machines.map(({ file, kind, messages }) => ({ file, valid: kind === "valid", messages })),
    );
  }
  return validated;
}
