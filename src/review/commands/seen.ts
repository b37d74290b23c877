import type { Sitting } from "../sitting.ts";
import type { Dossier } from "../state/dossier.ts";

/** Fewer digits than this are too easily matched by another commit. */
const MIN_COMMIT_DIGITS = 7;

type History = Pick<Sitting, "dossier" | "subject" | "revised">;

/** The revisions that an earlier run had stored by `at`, and so had shown to people. */
export function shownBy({ dossier, revised }: History, at: string): Dossier["revisions"] {
  return dossier.revisions.slice(0, revised ? -1 : undefined).filter(({ seenAt }) => seenAt <= at);
}

/**
 * The content that a commit stood for at `at`, or undefined where that is not known. A new base gives the same commit
 * another diff, which what was said before it cannot be about.
 */
export function contentAt(history: History, prefix: string, at: string): string | undefined {
  const { dossier, subject, revised } = history;
  if (prefix.length < MIN_COMMIT_DIGITS || isAmbiguous(dossier, prefix)) return undefined;
  const fits = ({ commit }: { commit: string }): boolean => commit.startsWith(prefix);
  const shown = shownBy(history, at).findLast(fits);

  const { retargetedAt = "" } = subject;
  // Within one second, the word came later only if an earlier run saw the new base and did not see the word.
  if (at < retargetedAt || (at === retargetedAt && revised)) return shown?.content;
  return (shown && shown.seenAt >= retargetedAt ? shown : dossier.revisions.findLast(fits))?.content;
}

/** An author can make a second commit with the same first digits. */
export function isAmbiguous({ revisions }: Dossier, prefix: string): boolean {
  return new Set(revisions.map(({ commit }) => commit).filter((id) => id.startsWith(prefix))).size > 1;
}
