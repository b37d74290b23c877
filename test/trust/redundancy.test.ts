import { expect, it } from "vitest";
import { redundantSpecialists } from "../../src/trust/redundancy.ts";
import { after, votes } from "./history.ts";

const idle = (size: number, ...steps: Parameters<typeof after>) =>
  redundantSpecialists(after(...steps), "review", votes("-".repeat(size)));

it("names the later of specialists that always vote alike, after 50 rounds", () => {
  expect(idle(3, [40, "aaa", "approve"], [9, "rrr", "reject"])).toEqual([]);
  expect(idle(3, [40, "aaa", "approve"], [10, "rrr", "reject"])).toEqual([
    { kind: "duplicate", specialist: "B", of: "A", rounds: 50 },
    { kind: "duplicate", specialist: "C", of: "A", rounds: 50 },
  ]);
});

it("sees that two specialists differ, though their splits are ties", () => {
  expect(idle(2, [50, "aa", "approve"], [1, "ar", "reject"])).toEqual([]);
});

it("names a specialist that never changes the outcome, and spares the last that could", () => {
  expect(idle(2, [50, "a-", "approve"], [5, "r-", "approve"])).toEqual([
    { kind: "neverDecisive", specialist: "B", rounds: 55 },
  ]);
  expect(idle(2, [50, "aa", "approve"], [5, "-a", "reject"]).map(({ specialist }) => specialist)).toEqual([
    "A",
  ]);
  expect(idle(2, [50, "aa", "reject"], [5, "a-", "approve"]).map(({ specialist }) => specialist)).toEqual([
    "B",
  ]);
  expect(idle(1, [50, "-", "approve"])).toEqual([]);
});

it("spares an outvoted specialist that objected where a person did", () => {
  const named = (choice: string) =>
    idle(3, [50, "aaa", "approve"], [2, "aar", choice]).map((r) => r.specialist);
  expect(named("approve")).toEqual(["B", "C"]);
  expect(named("reject")).toEqual(["B"]);
});

it("reads only this state and this panel", () => {
  const renewed = votes("aa").map((vote) => ({ ...vote, fingerprint: "v2" }));
  expect(idle(2, [60, "aa", "approve", { state: "docs" }], [60, "", "approve", { votes: renewed }])).toEqual(
    [],
  );
});
