import { withdraw } from "../../engine/decide.ts";
import { decline } from "../../engine/evidence.ts";
import { noteComments } from "../../engine/revise.ts";
import { currentRound } from "../../engine/session.ts";
import type { Review } from "../forge.ts";
import { isEngaged } from "../outcome.ts";
import type { Sitting, Track } from "../sitting.ts";
import { authorityOf, isAuthor } from "./authority.ts";
import { overrule, personOf, roundsFor } from "./overrule.ts";
import { contentAt } from "./seen.ts";

/** Counts a native review, once for each machine, for the commit that it was made on. */
export async function applyReview(sitting: Sitting, track: Track, review: Review): Promise<void> {
  const { subject, source } = sitting;
  const { id, author, verdict, submittedAt: at } = review;
  const ignored =
    author.bot ||
    isOwnWriting(review) ||
    verdict === "dismissed" ||
    (verdict === "commented" && isAuthor(subject, author));
  if (ignored || track.reviews.includes(id) || !isEngaged(track.assessment, track.progress.session)) return;

  track.reviews = [...track.reviews, id];
  const authority = await authorityOf(source, subject, author, track.machine.github.overrideBy);
  if (authority.kind === "refused") return;

  const content = contentAt(sitting, review.commit, at);
  const word = {
    by: personOf(sitting, author, `review ${id}`),
    at,
    reason: sitting.panel.redact(review.body),
    content,
    pinned: false,
  };
  const result = overrule(sitting, track, { ...word, means: ({ onReview }) => onReview === verdict });
  // A request for changes that takes no transition says at least as much as comments do.
  if (result === "decided" || verdict === "approved") return;
  const [round] = roundsFor(sitting, track, word);
  if (round) track.progress = noteComments(track.machine, track.progress, round, word.by, at);
}

/**
 * With a personal token we write under a person's name, and only our mark tells our words from theirs. The token
 * may have changed since, so the mark alone decides: whoever forges it voids only their own word.
 */
export function isOwnWriting({ body }: { body: string }): boolean {
  return body.startsWith("<!-- dial:");
}

export function applyDismissals({ subject }: Sitting, track: Track): void {
  for (const { id } of subject.reviews.filter(({ verdict }) => verdict === "dismissed")) {
    track.progress = withdraw(track.machine, track.progress, `review ${id}`, subject.readAt);
  }
}

/** A maintainer who closes a pull request unmerged has turned it down. */
export async function applyClosing(sitting: Sitting, track: Track): Promise<void> {
  const { subject, source } = sitting;
  const { closed } = subject;
  const round = currentRound(track.progress.session);
  if (subject.kind === "issue" || subject.status !== "closed" || !closed || round.answers.length === 0)
    return;
  if (isAuthor(subject, closed.by)) return;
  const authority = await authorityOf(source, subject, closed.by, track.machine.github.overrideBy);
  if (authority.kind === "refused") return;
  track.progress = decline(
    track.machine,
    track.progress,
    round,
    personOf(sitting, closed.by, "close"),
    closed.at,
  );
}
