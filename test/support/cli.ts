import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { contentOf, type Files } from "./github/repo.ts";
import { cleanEnvironment, type Exit, type ProcessOptions, start } from "./process.ts";
import { scratchFolder } from "./scratch.ts";

export type ScratchRepo = {
  path: string;
  git(...args: string[]): string;
  write(files: Files): void;
  /** Returns the new commit's id. */
  commit(files: Files, message?: string): string;
};

/** For commands that keep running, such as `serve`. */
export const startCli = (args: string[], options: ProcessOptions = {}) => start("cli.js", args, options);
export const runCli = (args: string[], options?: ProcessOptions): Promise<Exit> =>
  startCli(args, options).exit;

/** A real git repository with one commit on `main`. */
export function scratchRepo(first: Files = { "README.md": "# demo\n" }): ScratchRepo {
  const path = scratchFolder();
  const env = cleanEnvironment();
  const git = (...args: string[]) =>
    execFileSync("git", args, { cwd: path, env, stdio: "pipe" }).toString().trim();
  const write = (files: Files) => {
    for (const [name, content] of Object.entries(files)) {
      const file = join(path, name);
      mkdirSync(dirname(file), { recursive: true });
      if (content === null) rmSync(file);
      else writeFileSync(file, contentOf(content));
    }
  };
  const commit = (files: Files, message = "Change the app") => {
    write(files);
    git("add", "--all");
    git("commit", "--allow-empty", "--message", message);
    return git("rev-parse", "HEAD");
  };
  git("init", "--initial-branch=main");
  git("config", "user.name", "maintainer");
  git("config", "user.email", "maintainer@example.com");
  commit(first, "Start");
  return { path, git, write, commit };
}
