import { treeOnBase } from "../../support/github/subject.ts";
import type { PullStory } from "../../support/github.ts";
import { acts, LABELS, MACHINE } from "../machines.ts";
import type { World } from "../world.ts";
import { decisionsAt, isEntitled, mayBeVoid } from "./entitlement.ts";
import { journalOf, type Line } from "./recount.ts";

const IN_LINE = "one tick brings GitHub into line";
const ONCE = "every command is applied once";
const SINGLE = "nothing stands twice";
const TARGETS: Record<string, string> = { approve: "approved", request_changes: "changes_requested" };
const REVIEWS: Record<string, string> = { approved: "APPROVED", changes_requested: "CHANGES_REQUESTED" };

/** What must hold once the faults have stopped and one tick has run. */
export function checkSettled(world: World): void {
  const journal = journalOf(world);
  const events = journal.flatMap(({ entry }) => (entry.kind === "decision" ? (entry.by.event ?? []) : []));
  world.check(new Set(events).size === events.length, ONCE, `the journal has ${events}`);
  const calls = journal.flatMap(({ entry }) => entry.call?.id ?? []);
  world.check(new Set(calls).size === calls.length, "a model call is counted once", `${calls}`);

  for (const pull of world.pulls) {
    const standing = world.standing(pull.number);
    // One that was closed before any run saw it is never taken up.
    if (!standing) world.check(pull.state() !== "open", IN_LINE, `#${pull.number} has no state`);
    else {
      const inLine = standing.head === pull.head && standing.dossier.status === pull.state();
      world.check(inLine, IN_LINE, `#${pull.number} is stored as it was earlier`);
      checkCommands(world, pull, journal);
      if (pull.state() === "open") checkOpen(world, pull, standing.state);
    }
  }
}

function checkCommands(world: World, pull: PullStory, journal: Line[]): void {
  const name = `#${pull.number}`;
  const ours = (mark: string) =>
    pull.botComments().filter(({ body }) => body.startsWith(`<!-- dial:${mark} `));
  const summaries = ours("comment").length;
  world.check(
    summaries === 1 || (summaries === 0 && pull.state() !== "open"),
    SINGLE,
    `${name} has ${summaries} comments`,
  );

  const { rounds } = world.standing(pull.number)!.dossier.dockets[0].session;
  const decisions = rounds.flatMap((round: any) => round.decisions);
  for (const word of world.words.filter((each) => each.pull === pull.number)) {
    const event = `${word.kind === "review" ? "review" : "comment"} ${word.id}`;
    const made = decisions.filter(({ by }: any) => by.event === event).length;
    world.check(
      made <= Number(word.authorised),
      ONCE,
      `${name} has ${made} decisions from ${event} by ${word.by}`,
    );
    if (!["pinned", "bare", "question"].includes(word.kind)) continue;

    const [reactions, replies] = [pull.reactions(word), ours(`reply ${word.id}`).length];
    const accepted = reactions[0] === "+1";
    world.check(reactions.length === 1, ONCE, `${name} ${event} has the reactions [${reactions}]`);
    const owed = Number(word.kind === "question" || !accepted);
    world.check(replies === owed, SINGLE, `${name} ${event} has ${replies} replies`);
    if (word.kind === "question" || mayBeVoid(world, word)) continue;
    world.reached.add(`a ${word.kind} command is ${accepted ? "accepted" : "refused"}`);
    world.check(!accepted || made === 1, ONCE, `${name} ${event} was accepted and decided nothing`);
    const logged = journal.some(({ entry }) => entry.by?.event === event);
    world.check(!logged || made === 1, ONCE, `${name} ${event} is in the journal and not in the session`);
  }
}

function checkOpen(world: World, pull: PullStory, state: string): void {
  const { number, head } = pull;
  const name = `#${number}`;
  const sharing = world.pulls.filter((each) => each.head === head && each.state() === "open");
  const states = sharing.map((each) => world.standing(each.number)?.state);
  const passing = states.every((each) => each === "approved");
  const gate = states.includes("changes_requested") ? "failure" : passing ? "success" : "pending";
  const shown = pull.gate(MACHINE)?.state;
  if (new Set(states).size > 1) world.reached.add("twins disagree");
  world.check(shown === gate, IN_LINE, `${name} shows ${shown} for ${states}`);
  const entitled = state !== "approved" || isEntitled(world, number, world.latest);
  world.check(entitled, "no green gate without a decision", `${name} ends approved`);

  // The last word, if it named the head and nothing has happened to the pull request since, must have been obeyed.
  const decisions = decisionsAt(world, number, world.latest);
  const last = decisions.at(-1);
  if (last && last.kind !== "bare" && last.commit === head && decisions.at(-2)?.second !== last.second) {
    const undisturbed = world.moments
      .filter(
        ({ at }, moment) => at >= last.second * 1000 || world.moments[moment + 1]!.at >= last.second * 1000,
      )
      .flatMap(({ pulls }) => pulls.get(number) ?? [])
      .every((then) => then.head === head && then.baseRef === pull.data.baseRef);
    if (undisturbed && !mayBeVoid(world, last))
      world.check(state === TARGETS[last.says], ONCE, `${name} is in ${state} after ${last.says}`);
  }

  if (!acts(world.history.machine)) return;
  world.check(
    `${pull.labels()}` === (LABELS[state] ?? ""),
    IN_LINE,
    `${name} has [${pull.labels()}] in ${state}`,
  );
  const reviews = pull
    .reviews()
    .filter((each) => each.author.endsWith("[bot]") && each.state !== "DISMISSED");
  const verdicts = `${reviews.map((each) => each.state)}`;
  world.check(
    verdicts === (REVIEWS[state] ?? ""),
    SINGLE,
    `${name} has the reviews [${verdicts}] in ${state}`,
  );
  const stuck = world.history.machine === "merging" && passing && treeOnBase(world.repo.data, pull.data);
  world.check(!stuck, IN_LINE, `${name} is not merged`);
}
