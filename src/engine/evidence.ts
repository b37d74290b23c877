import { type Machine, type State, stateOf, transitionOf } from "../machine/machine.ts";
import { addEvidence, type Evidence } from "../trust/trust.ts";
import { changeTrust, log, type Progress } from "./journal.ts";
import { type Decision, type Person, type Round, votesOf } from "./session.ts";

/**
 * Counts a person's decision towards trust, if it is this subject's one piece for the state.
 * Answers to an automatic decision never count: people speak up when it is wrong, not when it is right.
 */
export function giveEvidence(
  machine: Machine,
  progress: Progress,
  round: Round,
  decision: Decision,
): Progress {
  const { by, transition: choice, at } = decision;
  const automatic = round.decisions.some((each) => each.by.kind === "arbiter");
  if (by.kind !== "person" || by.author || automatic) return progress;

  const state = stateOf(machine, round.state);
  const earlier = progress.session.evidence.find((piece) => piece.state === state.name);
  if (!earlier) return add(progress, state, round, by, { kind: "chose", choice }, at);

  const changedMind = earlier.by.login === by.login;
  const outweighs = earlier.choice === undefined || transitionOf(state, choice)?.rejects;
  if (earlier.round !== round.id || earlier.choice === choice || !(changedMind || outweighs)) return progress;
  return add(retractEvidence(progress, state.name, at), state, round, by, { kind: "chose", choice }, at);
}

/** Counts against approval a person who turned a round down without saying so. */
export function decline(
  machine: Machine,
  progress: Progress,
  round: Round,
  by: Person,
  at: string,
): Progress {
  const state = machine.states.get(round.state);
  const given = progress.session.evidence.some((piece) => piece.state === round.state);
  if (!state || state.final || given || by.author || round.decisions.length > 0) return progress;
  const choices = state.transitions.filter(({ rejects }) => !rejects).map(({ name }) => name);
  return add(progress, state, round, by, { kind: "declined", choices }, at);
}

export function retractEvidence(progress: Progress, state: string, at: string): Progress {
  const { session } = progress;
  const receipt = session.evidence.find((piece) => piece.state === state)?.receipt;
  const evidence = session.evidence.filter((piece) => piece.state !== state);
  const without = { ...progress, session: { ...session, evidence } };
  return receipt ? changeTrust(without, { kind: "retraction", receipt }, at) : without;
}

function add(
  progress: Progress,
  state: State,
  round: Round,
  by: Person,
  response: Evidence["response"],
  at: string,
): Progress {
  const { session } = progress;
  const evidence: Evidence = {
    state: state.name,
    at,
    votes: votesOf(round.answers),
    delegable: round.delegable,
    spotCheck: session.spotChecks.includes(state.name),
    maxDisagreement: state.arbiter.maxDisagreement,
    response,
  };
  const added = evidence.votes.length > 0 ? addEvidence(progress.trust, evidence) : undefined;
  const choice = response.kind === "chose" ? response.choice : undefined;
  const piece = { state: state.name, round: round.id, by, choice, receipt: added?.receipt };
  const noted = { ...progress, session: { ...session, evidence: [...session.evidence, piece] } };
  return added
    ? log({ ...noted, trust: added.trust }, { kind: "trust", at, event: { kind: "evidence", evidence } })
    : noted;
}
