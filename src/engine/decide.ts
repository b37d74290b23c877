import { type Machine, stateOf, transitionOf } from "../machine/machine.ts";
import { alignmentScores } from "../trust/alignment.ts";
import { giveEvidence, retractEvidence } from "./evidence.ts";
import { changeTrust, type DecisionEntry, log, type Progress } from "./journal.ts";
import {
  blankRound,
  currentRound,
  type Decision,
  openRound,
  pathOf,
  type Round,
  reopenRound,
  standingDecision,
  votesOf,
  withRound,
} from "./session.ts";

const LOGGED_REASONING = 300;

/**
 * Records a decision on a round, and moves the machine if that round is on its current path.
 * A decision on content that has since changed is still evidence, and a rejection still holds the subject.
 */
export function decide(
  machine: Machine,
  before: Progress,
  round: Round,
  decision: Decision,
  now: string,
): Progress {
  const standing = standingDecision(round);
  const repeats = standing?.transition === decision.transition;
  const decided = {
    ...round,
    decisions: [...round.decisions, decision],
    waiting: undefined,
    judged: undefined,
  };

  let progress: Progress = { ...before, session: withRound(before.session, decided) };
  // Passing an advisory stage is no judgement: as one it would swell the figures of delegation and agreement.
  const judges = !stateOf(machine, round.state).advisory;
  if (judges && !repeats) progress = log(progress, entryFor(machine, before, round, decision));
  progress =
    judges && decision.by.kind === "person"
      ? heed(machine, progress, round, decision)
      : countVisit(progress, round.state);

  if (repeats || !pathOf(progress.session).includes(decided)) return progress;
  return enter(progress, round, decision.target, now);
}

/**
 * Takes back what a person decided in a review that has been dismissed, with the earlier words of theirs that it had
 * replaced. Another person's decision then stands.
 */
export function withdraw(machine: Machine, before: Progress, event: string, now: string): Progress {
  const made = ({ by }: Decision): boolean => by.kind === "person" && by.event === event;
  const round = pathOf(before.session).find(({ decisions }) => decisions.some(made));
  if (!round) return before;

  const words = round.decisions
    .slice(0, round.decisions.findLastIndex(made) + 1)
    .flatMap(({ by }) => (by.kind === "person" ? by : []));
  const voided = words.filter(({ login }) => login === words.at(-1)?.login).map((by) => by.event);
  const isVoid = ({ by }: Pick<Decision, "by">): boolean => by.kind === "person" && voided.includes(by.event);
  const left = { ...round, decisions: round.decisions.filter((decision) => !isVoid(decision)) };
  let progress: Progress = { ...before, session: withRound(before.session, left) };
  const piece = progress.session.evidence.find((each) => each.round === round.id && isVoid(each));
  if (piece) progress = retractEvidence(progress, piece.state, now);

  const standing = standingDecision(left);
  const stands = standing?.by.kind === "person" ? standing : undefined;
  if (stands && piece) progress = giveEvidence(machine, progress, left, stands);
  if (standing?.transition === standingDecision(round)?.transition) return progress;

  const reason = "The review was dismissed.";
  if (!stands) return takeBack(progress, left, reason, now);
  progress = log(progress, { kind: "withdrawal", at: now, round: round.id, state: round.state, reason });
  return enter(progress, round, stands.target, now);
}

/** Voids a round's decision and opens the question again. */
export function takeBack(progress: Progress, round: Round, reason: string, now: string): Progress {
  const session = reopenRound(progress.session, round, now);
  return log(
    { ...progress, session },
    { kind: "withdrawal", at: now, round: round.id, state: round.state, reason },
  );
}

function enter(progress: Progress, from: Round, state: string, now: string): Progress {
  const { content } = currentRound(progress.session);
  return {
    ...progress,
    session: openRound(progress.session, { ...blankRound(state, content, now), previous: from.id }),
  };
}

/** What a person's decision means beyond the transition itself. `round` is as it was before they decided. */
function heed(machine: Machine, before: Progress, round: Round, decision: Decision): Progress {
  const { by, at } = decision;
  if (by.kind !== "person") return before;
  const standing = standingDecision(round);
  const overturns = standing !== undefined && standing.transition !== decision.transition;
  const rejects = transitionOf(stateOf(machine, round.state), decision.transition)?.rejects;

  let progress = giveEvidence(machine, before, round, decision);
  if (overturns && standing.by.kind === "arbiter" && !by.author) {
    progress = changeTrust(
      progress,
      { kind: "overturn", state: round.state, at, votes: votesOf(round.answers) },
      at,
    );
  }
  const { session } = progress;
  // A spot check is spent only by an answer on the current content. Otherwise a push would be a way out of it.
  const answered = round.content === currentRound(session).content;
  return {
    ...progress,
    session: {
      ...session,
      visits: [],
      spotChecks: session.spotChecks.filter((state) => !answered || state !== round.state),
      heldBy: session.heldBy ?? (rejects || overturns ? by.login : undefined),
    },
  };
}

function countVisit(progress: Progress, state: string): Progress {
  const { visits } = progress.session;
  const count = (visits.find((visit) => visit.state === state)?.count ?? 0) + 1;
  const others = visits.filter((visit) => visit.state !== state);
  return { ...progress, session: { ...progress.session, visits: [...others, { state, count }] } };
}

function entryFor(
  machine: Machine,
  { session, trust }: Progress,
  round: Round,
  decision: Decision,
): DecisionEntry {
  const standing = standingDecision(round);
  const scores = alignmentScores(trust, round.state, round.answers);
  return {
    kind: "decision",
    round: round.id,
    state: round.state,
    ...decision,
    overturns: standing && { transition: standing.transition, by: standing.by.kind },
    spotCheck: !standing && session.spotChecks.includes(round.state),
    threshold: stateOf(machine, round.state).arbiter.threshold,
    proposals: round.answers.flatMap(({ specialist, vote, reply }) => {
      if (vote === undefined) return [];
      const reasoning = reply.reasoning.slice(0, LOGGED_REASONING);
      return [{ specialist, choice: vote, reasoning, alignment: scores.get(specialist) ?? 0 }];
    }),
  };
}
