import type { Reply } from "../../engine/answer.ts";
import { pathOf, type Round, type Session } from "../../engine/session.ts";
import { MAX_FILE_BYTES } from "../../store/store.ts";
import { type Dossier, dossierFile } from "./dossier.ts";
import { encodeFile } from "./files.ts";

const PAST_ROUNDS = 20;
const MAX_FINDINGS = 200;
const MAX_TEXT = 4000;

/**
 * Keeps a dossier inside the size of a file. Rounds that were left behind keep only their votes; after that, long
 * texts and then minor findings give way. No vote or decision on the current path does, and the journal has the rest.
 */
export function fitDossier(dossier: Dossier): Dossier {
  let fitted = dossier;
  for (let share = 1; share > 1 / 1024; share /= 2) {
    const dockets = dossier.dockets.map((docket) => ({
      ...docket,
      session: shrinkSession(docket.session, share),
      ballots: docket.ballots.map((ballot) => ({ ...ballot, reply: shrinkReply(ballot.reply, share) })),
    }));
    const notes = dossier.notes.map((note) => ({
      ...note,
      reply: note.reply?.slice(0, textLimit(share * 8)),
    }));
    fitted = { ...dossier, dockets, notes };
    if (Buffer.byteLength(encodeFile(dossierFile("0"), fitted)) <= MAX_FILE_BYTES) break;
  }
  return fitted;
}

function shrinkSession(session: Session, share: number): Session {
  const path = new Set(pathOf(session));
  const past = new Set(
    session.rounds.filter((round) => !path.has(round)).slice(-Math.ceil(PAST_ROUNDS * share)),
  );
  const shrink = (round: Round): Round => ({
    ...round,
    answers: round.answers.map((answer) => ({
      ...answer,
      reply: shrinkReply(answer.reply, path.has(round) ? share : 0),
    })),
  });
  const [first = session.rounds[0], ...rest] = session.rounds.filter(
    (round) => path.has(round) || past.has(round),
  );
  return { ...session, rounds: [shrink(first), ...rest.map(shrink)] };
}

function shrinkReply(reply: Reply, share: number): Reply {
  if (reply.kind === "unavailable") return reply;
  const limit = textLimit(share);
  const reasoning = reply.reasoning.slice(0, limit);
  if (reply.kind === "failure") return { ...reply, reasoning };
  const findings = reply.findings
    .toSorted((a, b) => Number(b.severity === "blocking") - Number(a.severity === "blocking"))
    .slice(0, Math.floor(MAX_FINDINGS * share * 4))
    .map((finding) => ({
      ...finding,
      message: finding.message.slice(0, limit),
      // Half a suggested change would be wrong code.
      suggestion: (finding.suggestion?.length ?? 0) <= limit ? finding.suggestion : undefined,
    }));
  const shrunk = { ...reply, reasoning, findings };
  return shrunk.kind === "proposal" && share < 1 / 8 ? { ...shrunk, metaJson: undefined } : shrunk;
}

function textLimit(share: number): number {
  return Math.max(160, Math.floor(MAX_TEXT * share));
}
