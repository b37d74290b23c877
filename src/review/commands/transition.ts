import { pathOf } from "../../engine/session.ts";
import type { Machine } from "../../machine/machine.ts";
import { nearest } from "../../machine/problem.ts";
import type { Comment } from "../forge.ts";
import { isEngaged } from "../outcome.ts";
import type { Sitting, Track } from "../sitting.ts";
import { commandFor, KEYWORDS, short } from "../views/commands.ts";
import { authorityOf, hasPermission } from "./authority.ts";
import { overrule, personOf, roundOpenAt } from "./overrule.ts";
import { takeCommit, takeName } from "./parse.ts";
import { DONE, type Response, refusal } from "./response.ts";

/** Fewer digits than this are too easily matched by another commit. */
const MIN_COMMIT_DIGITS = 7;

export interface Order {
  comment: Pick<Comment, "id" | "author" | "createdAt">;
  words: string[];
  /** The machines that the command may be for. */
  tracks: Track[];
  broken: Sitting["broken"];
}

export function transitionNames({ states }: Machine): string[] {
  return [...states.values()].flatMap(({ transitions }) => transitions.map(({ name }) => name));
}

/** `/dial <transition> [commit] [reason]` */
export async function forceTransition(sitting: Sitting, order: Order): Promise<Response> {
  const { comment, words, tracks } = order;
  const knowing = tracks.flatMap((track) => {
    const taken = takeName(words, transitionNames(track.machine));
    return taken ? [{ track, ...taken }] : [];
  });
  const engaged = knowing.filter(({ track }) => isEngaged(track.assessment, track.progress.session));
  const candidates = engaged.length > 0 ? engaged : knowing;
  const [chosen] = candidates;
  if (!chosen) return refusal(unknownWord(order));

  const rules = candidates.map(({ track }) => track.machine.github.overrideBy);
  const authorities = await Promise.all(
    rules.map((rule) => authorityOf(sitting.source, sitting.subject, comment.author, rule)),
  );
  const [first] = authorities;
  if (first?.kind === "refused" && authorities.every(({ kind }) => kind === "refused"))
    return refusal(first.why);

  const { track, name, rest } = chosen;
  const again = `\`${commandFor(name, sitting.subject.head, sitting.tracks.length > 1 ? track.machine.name : undefined)}\``;
  if (candidates.length > 1) {
    const names = candidates.map((each) => each.track.machine.name).join(", ");
    return refusal(`Several machines have ${name} (${names}). Say which, as in ${again}.`);
  }

  const { commit, reason } = takeCommit(rest);
  const content = commit ? contentAt(sitting, commit) : roundOpenAt(track, comment.createdAt)?.content;
  const by = personOf(sitting, comment.author, `comment ${comment.id}`);
  const means = (transition: { name: string }): boolean => transition.name === name;
  const result = overrule(sitting, track, {
    by,
    at: comment.createdAt,
    reason,
    content,
    pinned: commit !== undefined,
    means,
  });
  if (result === "decided") return DONE;
  if (result === "unavailable") return refusal(notHere(track, name));

  const why =
    content !== undefined
      ? "The content has changed since the version that this is about."
      : commit
        ? `\`${commit}\` does not name one commit that DIAL has seen here.`
        : "No round was open when this was written, so it is not clear which version it is about.";
  return refusal(`${why} To decide on the current one, reply ${again}.`);
}

/** `/dial override pass`: an admin lets one content through a broken machine, so that its repair can be merged. */
export async function passBroken(sitting: Sitting, { comment, words, broken }: Order): Promise<Response> {
  const { dossier, source, subject, content } = sitting;
  const { login } = comment.author;
  if (!(await hasPermission(source, login, "admin")))
    return refusal("Only an admin can let a change pass a broken machine.");

  const { commit } = takeCommit(words.slice(1));
  const seen = dossier.revisions.findLast(
    ({ seenAt }) => seenAt <= comment.createdAt && seenAt !== subject.readAt,
  );
  if ((commit ? contentAt(sitting, commit) : seen?.content) !== content) {
    return refusal(
      `It is not clear that this is about the current version. Reply \`/dial override pass ${short(subject.head)}\`.`,
    );
  }
  dossier.passes = [...dossier.passes, ...broken.map(({ name }) => ({ machine: name, content, login }))];
  return DONE;
}

/** An author can make a second commit with the same first digits, so a prefix must fit one content only. */
export function contentAt({ dossier }: Sitting, prefix: string): string | undefined {
  const fitting = dossier.revisions.filter(({ commit }) => commit.startsWith(prefix));
  const [content, another] = new Set(fitting.map((revision) => revision.content));
  return prefix.length >= MIN_COMMIT_DIGITS && another === undefined ? content : undefined;
}

function unknownWord({ words: [word = ""], tracks, broken }: Order): string {
  const typed = `\`${word.replaceAll("`", "").slice(0, 40) || "/dial override"}\``;
  const likely = nearest(word, [...tracks.flatMap(({ machine }) => transitionNames(machine)), ...KEYWORDS]);
  if (likely) return `${typed} is not a command. Did you mean \`/dial ${likely}\`?`;
  const [machine] = broken;
  if (machine)
    return `The machine ${machine.name} is broken. Mend it, or have an admin reply \`/dial override pass\`.`;
  return `${typed} is not a command. \`/dial help\` lists them.`;
}

function notHere({ machine, progress }: Track, name: string): string {
  const state = pathOf(progress.session)
    .map((round) => machine.states.get(round.state))
    .findLast((each) => each?.transitions.length);
  const choices = state?.transitions.map((transition) => transition.name).join(", ");
  return `${name} is not a choice at this point.${choices ? ` Choose from: ${choices}.` : ""}`;
}
