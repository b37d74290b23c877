import { expect, it } from "vitest";
import {
  alignmentRecords,
  alignmentScore,
  alignmentScores,
  poolAlignment,
} from "../../src/trust/alignment.ts";
import { after, extend, votes } from "./history.ts";

it.each([
  [1, 1, 0.2065],
  [10, 10, 0.7225],
  [18, 20, 0.699],
  [81, 263, 0.2553],
])("scores %i of %i as %f", (matches, total, score) => {
  expect(alignmentScore(matches, total)).toBeCloseTo(score, 4);
});

it("scores exactly 0 without a match", () => {
  for (let total = 0; total < 50; total++) expect(alignmentScore(0, total)).toBe(0);
});

const LATER = "2026-02-01T00:00:00.000Z";
const trust = () => after([10, "ar-", "approve"], [1, "r", "approve", { state: "docs", at: LATER }]);

it("scores each specialist by state, and leaves abstentions out", () => {
  expect([...alignmentScores(trust(), "review")]).toEqual([
    ["A", alignmentScore(10, 10)],
    ["B", 0],
  ]);
  expect([...alignmentScores(trust(), "docs")]).toEqual([["A", 0]]);
  expect(alignmentScores(extend(trust(), [2, "a", "reject"]), "review").get("A")).toBe(
    alignmentScore(10, 12),
  );
});

it("gives a new fingerprint nothing, and lets a late answer to the old one cost it nothing", () => {
  const renewed = votes("a").map((vote) => ({ ...vote, fingerprint: "v2" }));
  expect([...alignmentScores(trust(), "review", renewed)]).toEqual([["A", 0]]);
  const judged = extend(trust(), [3, "", "approve", { votes: renewed }]);
  expect(alignmentScores(judged, "review").get("A")).toBe(alignmentScore(3, 3));
  expect(alignmentRecords(judged, "m", "review")[0]).toMatchObject({
    specialistId: "A",
    totalComparisons: 3,
  });
  expect(alignmentScores(extend(judged, [1, "a", "reject"]), "review", renewed).get("A")).toBe(
    alignmentScore(3, 3),
  );
});

it("gives the published records, by state or pooled", () => {
  const record = { specialistId: "A", machineName: "m", lastUpdated: new Date(LATER) };
  expect(alignmentRecords(trust(), "m", "docs")).toEqual([
    { ...record, state: "docs", matchingChoices: 0, totalComparisons: 1, alignmentScore: 0 },
  ]);
  expect(alignmentRecords(extend(trust(), [2, "a", "reject"]), "m", "review")).toContainEqual(
    expect.objectContaining({ alignmentScore: alignmentScore(10, 12) }),
  );
  const all = alignmentRecords(trust(), "m");
  for (const records of [all, all.toReversed()]) {
    expect(poolAlignment(records)).toEqual([
      { ...record, matchingChoices: 10, totalComparisons: 11, alignmentScore: alignmentScore(10, 11) },
      expect.objectContaining({ specialistId: "B", totalComparisons: 10 }),
    ]);
  }
});
