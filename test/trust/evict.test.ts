import { expect, it } from "vitest";
import { evict } from "../../src/trust/evict.ts";
import { newRecord } from "../../src/trust/record.ts";
import { addEvidence, emptyTrust } from "../../src/trust/trust.ts";
import { evidence, votes } from "./history.ts";

const records = (count: number, window = "") =>
  Array.from({ length: count }, (_, n) => ({ ...newRecord(`${n}`, "s", votes("a"), "approve"), window }));
const scores = (count: number) =>
  Array.from({ length: count }, (_, n) => ({
    id: `${n}`,
    state: "s",
    specialist: "x".repeat(10_000),
    fingerprint: "v1",
    matched: 1,
    missed: 0,
    at: "",
  }));
const ids = (entries: { id: string }[]) => entries.map(({ id }) => Number(id));

it("keeps the latest scores that fit in 60 KB, in their order", () => {
  expect(ids(evict([], scores(8), 500).scores)).toEqual([3, 4, 5, 6, 7]);
});

it("gives records the room that scores leave", () => {
  expect(ids(evict(records(5), [], 40_000).records)).toEqual([2, 3, 4]);
  expect(ids(evict(records(5), scores(5), 40_000).records)).toEqual([3, 4]);
});

it("measures a window as full, or as it is where that is longer", () => {
  expect(evict(records(5, "+".repeat(30_000)), [], 40_000).records).toHaveLength(3);
  expect(evict(records(5, "+".repeat(40_000)), [], 500).records).toHaveLength(3);
});

it("makes room when an entry is new or the windows grow, and not otherwise", () => {
  const { trust } = addEvidence(emptyTrust(), evidence("a", "approve"));
  const crowded = { ...trust, records: [...records(200), ...trust.records] };
  const kept = (...piece: Parameters<typeof evidence>) =>
    addEvidence(crowded, evidence(...piece)).trust.records.length;
  expect(kept("a", "approve")).toBe(201);
  expect(kept("r", "approve")).toBeLessThan(201);
  expect(kept("a", "approve", { maxDisagreement: 0.002 })).toBeLessThan(30);
});
