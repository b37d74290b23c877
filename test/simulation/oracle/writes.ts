import { MACHINE, PANEL } from "../machines.ts";
import type { Request, Run } from "../network.ts";
import { STATE_BRANCH, type World } from "../world.ts";
import { isEntitled, momentsWith } from "./entitlement.ts";
import { checkTrust, hasEarned, journalOf, type Line, recount } from "./recount.ts";

type Shown = { pull: number; moment: number };

const journals = new WeakMap<World, Line[]>();

/**
 * Judges a write that has just landed. GitHub takes no condition on a status or a review, and only the head on a
 * merge, so the most that can be asked is that it was right at some moment since the run last read the pull request.
 */
export function afterWrite(
  world: World,
  run: Run,
  { path, body }: Request,
  shown: Shown | undefined,
  stateBefore?: string,
): void {
  const committed = world.repo.head(STATE_BRANCH) !== stateBefore;
  if (committed) checkKept(world);
  // A tick also commits the branch's README, which is about no pull request.
  if (!shown || (committed && !world.repo.commits(STATE_BRANCH)[0]!.message.startsWith("Subject"))) return;
  const { pull } = shown;
  const entitled = (head: string) =>
    momentsWith(world, pull, head, shown.moment).some((moment) => isEntitled(world, pull, moment));

  if (committed) afterCommit(world, shown);
  else if (path === "/graphql") world.reached.add("a commit loses the race");
  else if (path.startsWith("/statuses/") && body.state === "success") {
    afterGreen(world, run, path.slice("/statuses/".length), shown);
  } else if (body.event === "APPROVE") {
    world.reached.add("DIAL approves in a review");
    world.check(entitled(body.commit_id), "no approving review without a decision", `#${pull}`);
  } else if (path.endsWith("/merge")) {
    world.reached.add("DIAL merges");
    world.check(entitled(world.pulls[pull - 1]!.head), "no merge without a decision", `#${pull}`);
  } else if (path.endsWith("/dismissals")) world.reached.add("DIAL withdraws its review");
  else if (/\/issues\/comments\/\d+$/.test(path) && !body.body)
    world.reached.add("a second comment is removed");
}

function afterGreen(world: World, run: Run, sha: string, { pull, moment: since }: Shown): void {
  // A run reads only its own pull request. Of a twin it knows the stored state, which may be of any age.
  const passes = (number: number, moment: number) =>
    (number === pull ? [moment] : momentsWith(world, number, sha)).some((each) =>
      isEntitled(world, number, each),
    );
  const sharingAt = (moment: number) =>
    [...world.moments[moment]!.pulls.values()].filter(({ head, closedAt }) => head === sha && !closedAt);
  const right = momentsWith(world, pull, sha, since).some((moment) => {
    const sharing = sharingAt(moment).map(({ number }) => number);
    if (sharing.length > 0) return sharing.every((number) => passes(number, moment));
    // A closed pull request leaves the gate to its twins, whose own closing no run may have seen yet.
    const thoughtOpen = world.pulls
      .map(({ number }) => number)
      .filter((number) => number !== pull && world.standing(number)?.dossier.status === "open");
    return [pull, ...thoughtOpen].some((number) => passes(number, moment));
  });
  world.check(right, "no green gate without a decision", `#${pull} ${sha.slice(0, 7)}`);
  world.reached.add(sharingAt(world.latest).length > 1 ? "twins turn green" : "a gate turns green");

  if (isAgainst(world, pull, sha)) {
    world.reached.add("a green gate lands after the state has moved");
    run.overtaken.push({ pull, sha, id: world.repo.gate(sha, MACHINE)!.id });
  }
}

function isAgainst(world: World, pull: number, sha: string): boolean {
  const standing = world.standing(pull);
  return standing?.head === sha && standing.dossier.status === "open" && standing.state !== "approved";
}

/** A run that was overtaken, and that GitHub told the truth, must itself take its green gate back. */
export function afterRun(world: World, run: Run): void {
  for (const { pull, sha, id } of run.misled ? [] : run.overtaken) {
    const stands = world.repo.gate(sha, MACHINE)!.id === id && isAgainst(world, pull, sha);
    world.check(
      !stands,
      "a run takes back a green gate that came too late",
      `${run.name} ${sha.slice(0, 7)}`,
    );
  }
}

function checkKept(world: World): void {
  const before = journals.get(world) ?? [];
  const kept = JSON.stringify(journalOf(world).slice(0, before.length)) === JSON.stringify(before);
  world.check(kept, "nothing stored is lost", "the journal was rewritten");
}

function afterCommit(world: World, { pull, moment }: Shown): void {
  world.storedMoments.set(pull, moment);
  const [before, journal] = [journals.get(world) ?? [], journalOf(world)];
  journals.set(world, journal);

  const tallies = recount(world, journal);
  checkTrust(world, tallies);
  const content = world.contentOf(world.moments[moment]!.pulls.get(pull)!);
  for (const { entry } of journal.slice(before.length)) {
    if (entry.kind === "withdrawal") world.reached.add("a decision is withdrawn");
    if (entry.event?.kind === "retraction") world.reached.add("evidence is retracted");
    if (entry.kind !== "decision") continue;
    if (entry.spotCheck) world.reached.add("a spot check is answered");
    if (entry.overturns) world.reached.add(`a decision by ${entry.overturns.by} is overturned`);
    if (entry.by.kind !== "arbiter") continue;

    const { transition } = entry;
    const voted = (specialist: string) =>
      world.votes.some(
        (vote) =>
          vote.pull === pull &&
          vote.content === content &&
          vote.specialist === specialist &&
          vote.choice === transition,
      );
    const earned = PANEL.some((_, index) => {
      const voters = PANEL.slice(0, index + 1);
      return voters.every(voted) && hasEarned(tallies.get(voters.map(() => transition).join(" ")));
    });
    world.check(earned, "models decide only what they have earned", `#${pull} ${transition}`);
    if (earned && transition === "approve") world.delegated.push({ pull, content });
    world.reached.add(
      world.history.agreements < 3 ? "trust is earned and then used" : "earlier trust is used",
    );
  }
}
