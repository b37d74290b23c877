import { expect, test } from "vitest";
import { alignmentRecords } from "../../src/trust/alignment.ts";
import { startWorld } from "../support/world.ts";

const CHANGE = { files: { "src/sum.js": "export const sum = (a, b) => a + b;\n" } };

test("a pull request goes from opening to approval, and back on a push", async () => {
  const { repo, model, run } = await startWorld();
  const pull = repo.openPull(CHANGE);

  const opened = await run(pull.opened);
  expect(opened.code).toBe(0);
  expect(opened.outputs).toMatchObject({ state: "review", status: "pending", transition: "" });
  expect(pull.gate()?.state).toBe("pending");
  expect(
    pull
      .checkRuns()
      .map(({ name }) => name)
      .sort(),
  ).toEqual(["DIAL / pr-review / correctness", "DIAL / pr-review / scope", "DIAL / pr-review / security"]);
  expect(pull.botComments()).toHaveLength(1);
  expect(pull.botComments()[0].body).toContain(`/dial approve ${pull.head.slice(0, 7)}`);
  expect(pull.botComments()[0].body).toContain("after 52 agreements in a row");

  await run(pull.comment("/dial approve", { by: "stranger" }));
  expect(pull.gate()?.state).toBe("pending");
  const alignment = () =>
    alignmentRecords(JSON.parse(repo.files("dial-state")["ledgers/pr-review.json"]).trust, "pr-review")
      .map((record) => [record.specialistId, record.matchingChoices, record.totalComparisons])
      .sort();
  expect(alignment()).toEqual([]);

  const approval = pull.comment("/dial approve");
  const approved = await run(approval);
  expect(pull.gate()?.state).toBe("success");
  expect(approved.outputs).toMatchObject({ state: "approved", status: "success", transition: "approve" });
  expect(approved.modelRequests).toEqual([]);
  expect(alignment()).toEqual([
    ["correctness", 1, 1],
    ["scope", 1, 1],
    ["security", 1, 1],
  ]);

  expect((await run(approval)).writes).toEqual([]);
  expect((await run(pull.opened)).writes).toEqual([]);

  await run(pull.push({ files: { "src/sum.js": "export const sum = (a, b) => a - b;\n" } }));
  expect(pull.gate()?.state).toBe("pending");

  pull.comment("/dial approve");
  await run(repo.schedule());
  expect(pull.gate()?.state).toBe("success");
  expect((await run(repo.schedule())).writes).toEqual([]);
  expect(model.requests).toHaveLength(4);
});
