import { expect, test } from "vitest";
import type { History, Step } from "./history.ts";
import { simulate } from "./simulate.ts";

/** A history with no faults but lost events. A pull request is opened first, and reviewed. */
function play(machine: History["machine"], ...steps: (Partial<Step> & Pick<Step, "act">)[]) {
  const usual = {
    pull: 0,
    commit: 0,
    by: "maintainer",
    says: "approve",
    event: "delivered",
    after: 2000,
    requests: 100,
  };
  const all = [{ act: "tick" }, ...steps];
  return simulate({
    chance: 1,
    machine,
    agreements: 0,
    outage: false,
    faultRate: 0,
    acts: all.map(({ act }) => act),
    steps: all.map((step, act) => ({ ...usual, ...step, act })),
  } as History);
}
const lost = { event: "lost" } as const;
const reject = { says: "request_changes" } as const;

test("one tick frees the head that a rejected twin has left", async () => {
  const world = await play(
    "gate",
    { act: "pinned" },
    { act: "twin" },
    { act: "review", ...reject },
    { act: "push", ...lost },
  );
  expect(world.violations).toEqual([]);
  expect(world.pulls[0]!.gate()?.state).toBe("success");
});

test("one tick merges a pull request that waited for its twin", async () => {
  const world = await play(
    "merging",
    { act: "twin" },
    { act: "pinned", pull: 1 },
    { act: "closeOrReopen", ...lost },
  );
  expect(world.violations).toEqual([]);
  expect(world.pulls[0]!.state()).toBe("merged");
});

test("a rejection of a commit that no run saw takes back an earlier approval", async () => {
  const world = await play(
    "gate",
    { act: "pinned" },
    { act: "rebase", ...lost },
    { act: "review", by: "writer", ...reject, ...lost },
    { act: "pushBack" },
  );
  expect(world.violations).toEqual([]);
  expect(world.pulls[0]!.gate()?.state).toBe("pending");
});

test("an approval made on another base, between two retargets that no run saw, does not count", async () => {
  const world = await play(
    "gate",
    { act: "retarget", ...lost },
    { act: "review", ...lost },
    { act: "retarget" },
  );
  expect(world.violations).toEqual([]);
  expect(world.pulls[0]!.gate()?.state).toBe("pending");
});
