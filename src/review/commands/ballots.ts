import { declarations } from "../../machine/check.ts";
import { InputError, suggest } from "../../machine/problem.ts";
import { sameGate } from "../config.ts";
import { placeFindings } from "../findings.ts";
import type { Proposal, Sitting, Track } from "../sitting.ts";
import { contentAt } from "./seen.ts";
import { transitionNames } from "./transition.ts";

/** Keeps a workflow step's vote for the rounds of its content. A vote on content that has changed is dropped. */
export async function castBallot(sitting: Sitting, proposal: Proposal): Promise<void> {
  const { specialist, commit, machine, reply, passed } = proposal;
  const externalsOf = (track: Track): string[] =>
    declarations(track.machine.definition).flatMap((each) =>
      each.specialist.external ? each.specialist.specialistId : [],
    );
  const meant = sitting.tracks.filter(
    (track) => machine === undefined || sameGate(track.machine.name, machine),
  );
  const tracks = meant.filter((track) => externalsOf(track).includes(specialist));
  if (tracks.length === 0) {
    const where = machine === undefined ? "No machine has" : `There is no machine "${machine}" with`;
    throw new InputError(
      `${where} a specialist "${specialist}" that is "external": true. ${suggest(specialist, meant.flatMap(externalsOf))}`,
    );
  }
  const names = tracks.flatMap((track) => transitionNames(track.machine));
  if (reply.kind === "proposal" && passed === undefined && !names.includes(reply.transition)) {
    throw new InputError(
      `"${reply.transition}" is not a transition. ${suggest(reply.transition, [...new Set(names), "abstain"])}`,
    );
  }

  const { content, source, subject } = sitting;
  if (contentAt(sitting, commit, subject.readAt) !== content) return;
  const ballot = { specialist, content, passed, reply: placeFindings(reply, await source.diff(subject)) };
  for (const track of tracks)
    track.ballots = [...track.ballots.filter((each) => each.specialist !== specialist), ballot];
}
