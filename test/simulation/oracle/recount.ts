import { MACHINE, MAX_DISAGREEMENT, PANEL } from "../machines.ts";
import type { World } from "../world.ts";

/** The 95th percentile of the normal distribution. */
const Z = 1.6449;

export type Line = { subject: { id: string; commit: string }; entry: any };
type Tally = { agreed: number; total: number };

export function journalOf(world: World): Line[] {
  const latest = world.stored(`journal/${MACHINE}/latest.json`) ?? { page: 0, lines: [] };
  const sealed = Array.from({ length: latest.page }, (_, page) =>
    world.stored(`journal/${MACHINE}/0/${page}.json`),
  );
  if (sealed.length > 0) world.reached.add("a journal page is sealed");
  return [...sealed, latest].flatMap((page) => page?.lines ?? []);
}

/** How often people agreed with each unanimous pattern, such as "approve approve", counted from nothing. */
export function recount(world: World, journal: Line[]): Map<string, Tally> {
  const pieces = new Map<string, any>();
  for (const { subject, entry } of journal) {
    if (entry.event?.kind === "retraction") pieces.delete(subject.id);
    if (entry.event?.kind !== "evidence") continue;
    const { evidence } = entry.event;
    const { kind, choice } = evidence.response;
    // A word that counts again because another was dismissed is dated by the run that saw the dismissal.
    const { reviews } = world.moments[world.latest]!.pulls.get(Number(subject.id))!;
    const revived = reviews.some(({ state }) => state === "DISMISSED");
    const isDated = (ms: number) =>
      revived ? ms <= Date.parse(evidence.at) : ms === Date.parse(evidence.at);
    const given = world.words.some(
      (word) =>
        word.pull === Number(subject.id) &&
        word.authorised &&
        (kind === "chose"
          ? word.says === choice && isDated(word.second * 1000)
          : word.kind === "close" || word.kind === "commentReview"),
    );
    world.check(given, "evidence comes from an authorised person", `#${subject.id} ${kind} ${choice}`);
    world.check(!pieces.has(subject.id), "a subject gives one piece of evidence", `#${subject.id} gave two`);
    pieces.set(subject.id, evidence);
  }

  const earlier = {
    delegable: true,
    votes: PANEL.map(() => ({ choice: "approve" })),
    response: { choice: "approve" },
  };
  const tallies = new Map<string, Tally>();
  for (const { delegable, votes, response } of [
    ...Array(world.history.agreements).fill(earlier),
    ...pieces.values(),
  ]) {
    for (let size = 1; delegable && size <= votes.length; size++) {
      const choices: string[] = votes.slice(0, size).map(({ choice }: any) => choice);
      // Turning a change down without a word says nothing of a vote to reject it.
      if (new Set(choices).size > 1 || (!response.choice && choices[0] !== "approve")) continue;
      const { agreed, total } = tallies.get(choices.join(" ")) ?? { agreed: 0, total: 0 };
      tallies.set(choices.join(" "), {
        agreed: agreed + Number(response.choice === choices[0]),
        total: total + 1,
      });
    }
  }
  return tallies;
}

/** The score test that Wilson's bound inverts. */
export function hasEarned({ agreed, total }: Tally = { agreed: 0, total: 0 }): boolean {
  const target = 1 - MAX_DISAGREEMENT;
  return (agreed - total * target) / Math.sqrt(total * target * (1 - target)) >= Z;
}

export function checkTrust(world: World, tallies: Map<string, Tally>): void {
  const records: any[] = world.stored(`ledgers/${MACHINE}.json`)?.trust.records ?? [];
  const stored = records
    .filter(({ choice, window }) => choice !== null && /[+x]/.test(window))
    .map(({ votes, window }) => {
      const count = (marks: RegExp) => window.match(marks)?.length ?? 0;
      return `${votes.map(({ choice }: any) => choice).join(" ")} ${count(/\+/g)}/${count(/[+x]/g)}`;
    });
  const counted = [...tallies].map(([pattern, { agreed, total }]) => `${pattern} ${agreed}/${total}`);
  world.check(
    `${stored.sort()}` === `${counted.sort()}`,
    "trust equals a recount",
    `stored ${stored}; counted ${counted}`,
  );
}
