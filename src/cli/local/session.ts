import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { InputError } from "../../machine/problem.ts";
import { DEFAULT_MACHINES } from "../../review/config.ts";
import { type Reconciled, reconcile } from "../../review/reconcile.ts";
import type { Hints } from "../../review/sitting.ts";
import { oneLine } from "../../review/views/markdown.ts";
import { createPanel } from "../../specialists/panel.ts";
import { createDirectoryStore } from "../../store/directory.ts";
import type { Store } from "../../store/store.ts";
import { progress } from "../terminal.ts";
import { createLocalForge } from "./forge.ts";
import { findRepo, gitLine } from "./git.ts";
import { type Range, resolveRange } from "./range.ts";

export interface LocalOptions {
  range?: string;
  machines?: string;
  model?: string;
  dryRun?: boolean;
}

export function localStore(gitDir: string): Store {
  return createDirectoryStore(join(gitDir, "dial"));
}

/** The machines' path from the top of the repo. One that the user names must exist. */
export function machinesLocation(root: string, given: string | undefined): string {
  if (given === undefined) return DEFAULT_MACHINES;
  if (!existsSync(given))
    throw new InputError(`${given} does not exist. Name a machine file, or a folder of them.`);
  return relative(root, given).split(sep).join("/");
}

type Result = Reconciled & { range: Range };

/** Runs the loop that the Action runs. Specialists that failed last time are tried again. */
export function reviewLocally(options: LocalOptions): Promise<Result> {
  return runLoop(options, () => ({ retry: true }));
}

/** Gives a person's answer on the commit that is checked out, as a `/dial` comment would. */
export async function decideLocally(
  options: LocalOptions & { machine?: string },
  transition: string,
  reason: string,
): Promise<Result> {
  const login = (await gitLine("config", "user.name")) || "you";
  const id = randomUUID();
  const result = await runLoop(options, ({ head }) => {
    const command = { words: ["override", transition, head, reason], machine: options.machine };
    return { relayed: [{ id, author: { login, bot: false }, command, createdAt: new Date().toISOString() }] };
  });
  const refusal = result.refusals.get(id);
  if (refusal === undefined) return result;
  throw new InputError(
    oneLine(refusal)
      .replace(/`\/dial help`/, "`dial review`")
      .replaceAll("`/dial ", "`dial decide "),
  );
}

async function runLoop(options: LocalOptions, hints: (range: Range) => Hints): Promise<Result> {
  const { root, gitDir } = await findRepo();
  const range = await resolveRange(options.range);
  const reviewer = {
    forge: await createLocalForge(root, range),
    store: localStore(gitDir),
    panel: createPanel({ model: options.model, env: process.env }),
    machines: machinesLocation(root, options.machines),
    dryRun: options.dryRun,
  };
  progress(`Reviewing ${range.label}…`);
  const result = await reconcile(reviewer, range.id, hints(range)).finally(() => progress(""));
  if (result) return { ...result, range };
  throw new InputError(
    `No machine in ${reviewer.machines} reviews pull requests. Add one, or name another with --machines.`,
  );
}
