import fc from "fast-check";

/** An element of the list, where a weight says how often. */
const weighted = <T extends string | number>(...choices: [T, number][]) =>
  fc.constantFrom(...choices.flatMap(([choice, weight]) => Array<T>(weight).fill(choice)));

const word = weighted(["pinned", 2], ["bare", 1], ["review", 2]);
const deed = weighted(
  ["tick", 1],
  ["open", 2],
  ["twin", 2],
  ["push", 3],
  ["rebase", 2],
  ["pushBack", 2],
  ["retarget", 2],
  ["question", 1],
  ["commentReview", 1],
  ["dismiss", 2],
  ["closeOrReopen", 2],
  ["check", 1],
);

const step = fc.record({
  /** An index into the history's `acts`. */
  act: fc.nat(5),
  /** Counted back from the newest, as is `commit` among the heads that the pull request has had. */
  pull: weighted([0, 4], [1, 2], [2, 1]),
  commit: weighted([0, 5], [1, 1], [2, 1]),
  by: weighted(["maintainer", 4], ["writer", 2], ["author", 1], ["stranger", 1]),
  says: weighted(["approve", 2], ["request_changes", 1]),
  event: weighted(["delivered", 5], ["lost", 2], ["doubled", 1], ["late", 1]),
  /** Milliseconds before the step. GitHub's times are whole seconds, so 0 makes ties. */
  after: weighted([2000, 5], [0, 2], [1_000_000, 1]),
  /** How many requests are served before the next step. */
  requests: weighted([100, 4], [0, 1], [1, 1], [2, 1], [3, 1], [5, 1], [8, 1]),
});

/** What people do. The order of requests, the faults and the models' votes all follow from `chance`. */
export const histories = fc.record({
  chance: fc.noShrink(fc.nat()),
  machine: fc.constantFrom("gate", "checked", "reviewing", "merging"),
  /** Agreements already on record. Three earn trust; with none, there is no state branch yet. */
  agreements: fc.constantFrom(0, 2, 2, 6),
  /** Whether most events are lost, so that much happens between two runs. */
  outage: fc.constantFrom(false, false, true),
  faultRate: fc.constantFrom(0, 0.05, 0.15, 0.3),
  /** A few kinds of act, done often, meet each other more than all kinds done seldom. */
  acts: fc.noShrink(fc.tuple(word, word, deed, deed, deed, deed)),
  steps: fc.array(fc.noShrink(step), { maxLength: 16, size: "max" }),
});

export type History = typeof histories extends fc.Arbitrary<infer T> ? T : never;
export type Step = Omit<History["steps"][number], "act"> & { act: History["acts"][number] };

/** The settings with which a seed gives its one history. */
export const seeded = (seed: number) => ({ seed, numRuns: 1, unbiased: true });
export const historyOf = (seed: number): History => fc.sample(histories, seeded(seed))[0]!;
