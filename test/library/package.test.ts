import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import * as root from "../../dist/index.js";
import { cleanEnvironment, ROOT } from "../support/process.ts";
import { scratchFolder } from "../support/scratch.ts";

const PUBLISHED_TYPES =
  `MachineDefinition StateDefinition SpecialistDefinition TransitionDefinition Session TransitionRecord
  Specialist Proposer Arbiter ProposerContext ArbiterContext ProposerStrategyResult ArbiterStrategyResult HumanGoldExample
  Proposal ConsensusResult ArbitrationResult ArbitrationPath AlignmentRecord Exemplar AlignmentEvaluationResult
  AccuracyEvaluationResult DecisionRecord CollapseMetrics SpecialistMetrics Signal SignalLevel TickResult TickStatus
  SubmitProposalOptions SubmitArbitrationOptions RegisterProposerOptions RegisterArbiterOptions Store`.split(
    /\s+/,
  );

/** Runs Node in a project that depends on this package. */
function inProject(files: Record<string, string>, ...args: string[]) {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(ROOT, join(cwd, "node_modules/dial-review"), "junction");
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    env: cleanEnvironment(),
    encoding: "utf8",
  });
  return { status, output: stdout + stderr };
}

it("exports every function of an instance, and little else", () => {
  const others = ["InputError", "StoreError", "createDial", "createDirectoryStore", "createMemoryStore"];
  expect(Object.keys(root).sort()).toEqual([...Object.keys(root.createDial()), ...others].sort());
});

it("has declarations that a strict NodeNext project can use", () => {
  const source = `
    import type { ${PUBLISHED_TYPES.join(", ")} } from "dial-review";
    import { registerProposer, runSession, setStore } from "dial-review";
    import { createPostgresStore, type PostgresPool } from "dial-review/store-postgres";
    declare const pool: PostgresPool, machine: MachineDefinition;
    setStore(createPostgresStore(pool));
    await registerProposer({
      specialistId: "a",
      machineName: "m",
      strategyFn: async (ctx) => ({ transitionName: "go", toState: ctx.transitions.go.target, reasoning: ctx.prompt }),
    });
    export const at: Date = (await runSession(machine)).history[0].executionTimestamp;
    // @ts-expect-error
    await runSession({ machineName: "m" });`;
  const flags = ["--strict", "--noEmit", "--module", "nodenext", "--target", "es2022"];
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  expect(inProject({ "use.mts": source }, tsc, ...flags, "use.mts")).toEqual({ status: 0, output: "" });
});

it("runs the manual's first example as it is printed", () => {
  const [, code, output] = /```js\n(.*?)```.*?```text\n(.*?)```/s.exec(
    readFileSync(join(ROOT, "docs/library.md"), "utf8"),
  )!;
  expect(inProject({ "example.mjs": code }, "example.mjs")).toEqual({ status: 0, output });
});
