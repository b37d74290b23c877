import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import stryker from "../fixtures/stryker-report.json" with { type: "json" };
import { commentOn, EAGER, MACHINE_FILE, modelSpecialist, reviewMachine } from "../support/desk.ts";
import { scratchFolder } from "../support/scratch.ts";
import { startWorld } from "../support/world.ts";

const CHANGE = { files: { "src/price.js": stryker.files["src/price.js"].source } };
const external = (specialistId: string) => ({ role: "proposer", specialistId, external: true });

async function withTools(panel: object[], more = {}) {
  const world = await startWorld({ files: { [MACHINE_FILE]: reviewMachine({ panel, ...more }) } });
  const cwd = scratchFolder();
  const write = (name: string, value: object) => writeFileSync(join(cwd, name), JSON.stringify(value));
  write("mutation.json", stryker);
  const noModel = { "llm-api-key": "", "llm-base-url": "", model: "" };
  const propose = (event, inputs: Record<string, string>, env = {}) =>
    world.run(event, { cwd, env, inputs: { command: "propose", ...noModel, ...inputs } });
  return { ...world, write, propose };
}

test("a matrix of tools votes beside the review, each in its own way", async () => {
  const panel = [modelSpecialist("first"), ...["size", "lint", "mutation"].map(external)];
  const { github, repo, model, run, write, propose } = await withTools(panel, { mode: "standard" });
  const pull = repo.openPull(CHANGE);
  const errors = [
    {
      code: "NO_MAGIC",
      message: `Name it. ${github.tokens.actions}`,
      context: { file: "./src/price.js", line: 6 },
    },
  ];
  write("lint.json", { success: false, confidence: 0, deliverables: [], metrics: { files: 1 }, errors });

  const runs = await Promise.all([
    run(pull.opened),
    propose(pull.opened, {
      specialist: "size",
      commit: pull.head,
      transition: "approve",
      reasoning: "It is small.",
    }),
    propose(pull.opened, { specialist: "lint", "result-file": "lint.json" }),
    propose(pull.opened, { specialist: "mutation", "mutation-report": "mutation.json", "min-score": "80" }),
  ]);
  expect(runs.map(({ code }) => code)).toEqual([0, 0, 0, 0]);
  expect(model.requests).toHaveLength(1);
  expect(pull.botComments()).toHaveLength(1);
  expect(commentOn(pull)).toContain("three propose approve and one proposes request_changes");
  expect(commentOn(pull)).toContain("7 of 8 mutants");
  const annotations = (name: string) =>
    pull.checkRuns().findLast((each) => each.name.endsWith(name))?.annotations;
  expect(annotations("lint")).toMatchObject([
    { start_line: 6, annotation_level: "failure", message: "NO_MAGIC: Name it. [REDACTED]" },
  ]);
  expect(annotations("mutation")).toMatchObject([
    { start_line: 6, message: expect.stringContaining("amount > 100") },
  ]);
});

test("a fork's vote is given from workflow_run, for as long as its commit is the content", async () => {
  const { repo, propose } = await withTools([external("mutation")], { arbiter: EAGER });
  const pull = repo.openPull({ ...CHANGE, fork: true });
  repo.openPull();
  const inputs = { specialist: "mutation", "mutation-report": "mutation.json", "min-score": "90" };
  expect(await propose(pull.opened, inputs)).toMatchObject({
    code: 0,
    requests: [],
    stdout: expect.stringMatching(/::notice::The vote is not recorded.*workflow_run/),
  });

  const ended = pull.workflowRun();
  expect((await propose(ended, inputs)).outputs).toMatchObject({
    status: "failure",
    transition: "request_changes",
  });

  pull.push();
  const late = { specialist: "mutation", transition: "approve" };
  for (const more of [{}, { number: `${pull.number}` }]) {
    const { code, stdout } = await propose(ended, { ...late, ...more });
    expect([code, stdout]).toEqual([
      0,
      expect.stringMatching(/::notice::The vote of mutation .* dropped.*content has changed/),
    ]);
  }
  expect(pull.gate()?.state).toBe("pending");
});

test("a step that is set up wrongly fails with the fix, and writes nothing", async () => {
  const { github, repo, propose } = await withTools([external("lint")]);
  const { opened } = repo.openPull();
  const merge = "a".repeat(40);
  const cases: [Record<string, string>, string][] = [
    [{ transition: "approve", "result-file": "lint.json" }, "exactly one of"],
    [{ "mutation-report": "mutation.json" }, 'needs "min-score"'],
    [{ transition: "approve", "min-score": "80" }, 'does nothing without "mutation-report"'],
    [{ transition: "approve", confidence: "high" }, '"confidence" must be a number'],
    [{ transition: "approve", commit: merge }, "trial merge"],
    [{ transition: "approve", command: "auto" }, 'Add "command: propose"'],
  ];
  for (const [inputs, message] of cases) {
    const { code, stdout } = await propose(opened, { specialist: "lint", ...inputs }, { GITHUB_SHA: merge });
    expect([code, stdout]).toEqual([1, expect.stringContaining(message)]);
  }
  expect(github.requests).toEqual([]);
});
