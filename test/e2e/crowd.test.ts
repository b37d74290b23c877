import { expect, test } from "vitest";
import { vote } from "../support/model.ts";
import { startWorld } from "../support/world.ts";

const RUNS = 20;
/** The built-in machine has two. */
const MODELS = 2;

test("20 runs at once on a repo with no state branch all land, and no model is asked twice", {
  timeout: 400_000,
}, async () => {
  // No model answers until every run has read the repo and asked, so all 20 set out to make the branch.
  let release!: () => void;
  const allAsked = new Promise<void>((resolve) => {
    release = resolve;
  });
  const { github, repo, model, run } = await startWorld({
    async reply() {
      if (model.requests.length >= RUNS * MODELS) release();
      await allAsked;
      return vote("approve");
    },
  });
  const pulls = Array.from({ length: RUNS }, (_, n) =>
    repo.openPull({ files: { [`src/part${n}.js`]: `export const part = "<${n}>";\n` } }),
  );

  const runs = await Promise.all(pulls.map((pull) => run(pull.opened)));

  expect(runs.map(({ code }) => code)).toEqual(Array(RUNS).fill(0));
  const creations = github.requests.filter(({ path }) => path.endsWith("/git/refs"));
  expect(creations.map(({ status }) => status).sort()).toEqual([201, ...Array(RUNS - 1).fill(422)]);
  expect(repo.commits("dial-state")).toHaveLength(RUNS);

  const files = repo.files("dial-state");
  for (const [n, pull] of pulls.entries()) {
    expect(model.requests.filter(({ prompt }) => prompt.includes(`src/part${n}.js`))).toHaveLength(MODELS);
    expect(JSON.parse(files[`subjects/0/${pull.number}.json`]!).dockets[0].spent.calls).toBe(MODELS);
    expect(pull.gate()?.state).toBe("pending");
    expect(pull.botComments()).toHaveLength(1);
  }
  expect(Object.keys(JSON.parse(files["catalog.json"]!).open)).toHaveLength(RUNS);
  const { days } = JSON.parse(files["ledgers/pr-review.json"]!);
  expect(days.reduce((sum, { calls }) => sum + calls, 0)).toBe(RUNS * MODELS);
  expect(model.requests).toHaveLength(RUNS * MODELS);
});
