import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { inputsSchema } from "../../src/action/inputs.ts";
import { ROOT } from "../support/process.ts";
import { startWorld } from "../support/world.ts";

const action = parse(readFileSync(join(ROOT, "action.yml"), "utf8"));
const names = (keyed: object) => Object.keys(keyed).sort();

test("it declares the inputs that the code reads, with the code's defaults", () => {
  expect(names(action.inputs)).toEqual(names(inputsSchema.shape));
  const defaults = Object.fromEntries(
    Object.entries<any>(action.inputs).map(([name, input]) => [name, input.default]),
  );
  const tokenAlone = { "github-token": defaults["github-token"] };
  expect(inputsSchema.parse(defaults)).toEqual(inputsSchema.parse(tokenAlone));
});

test("it declares the outputs that a run sets, whether it reviews, skips or fails", async () => {
  const { repo, run } = await startWorld();
  const pull = repo.openPull();
  const runs = [
    await run(pull.opened),
    await run(pull.comment("Nice.")),
    await run(pull.opened, { inputs: { command: "x" } }),
  ];
  expect(runs.map(({ outputs }) => outputs.status)).toEqual(["pending", "skipped", "error"]);
  for (const { outputs } of runs) expect(names(outputs)).toEqual(names(action.outputs));
});

test("it runs the bundle on Node 24, and its description fits the Marketplace's 125 characters", () => {
  expect(action.runs.using).toBe("node24");
  expect(existsSync(join(ROOT, action.runs.main))).toBe(true);
  expect(action.description.length).toBeLessThanOrEqual(125);
});
