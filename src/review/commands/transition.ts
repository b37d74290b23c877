import { pathOf } from "../../engine/session.ts";
import type { Machine } from "../../machine/machine.ts";
import { nearest } from "../../machine/problem.ts";
import type { Comment } from "../forge.ts";
import { isEngaged } from "../outcome.ts";
import type { Sitting, Track } from "../sitting.ts";
import { commandFor, KEYWORDS, short } from "../views/commands.ts";
import { authorityOf, hasPermission } from "./authority.ts";
import { overrule, personOf, roundOpenAt } from "./overrule.ts";
import { DONE, type Response, refusal } from "./response.ts";
import { contentAt, isAmbiguous, shownBy } from "./seen.ts";
import { takeCommit, takeName } from "./words.ts";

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
  const machine = sitting.tracks.length > 1 ? track.machine.name : undefined;
  const again = `\`${commandFor(name, sitting.subject.head, machine, pinOf(sitting))}\``;
  if (candidates.length > 1) {
    const names = candidates.map((each) => each.track.machine.name).join(", ");
    return refusal(`Several machines have ${name} (${names}). Say which, as in ${again}.`);
  }

  const { commit, reason } = takeCommit(rest);
  const content = commit
    ? contentAt(sitting, commit, comment.createdAt)
    : roundOpenAt(track, comment.createdAt)?.content;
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
      ? "That is about an earlier version of the change."
      : commit
        ? `DIAL cannot tell which version \`${commit}\` names.`
        : "DIAL had not seen the change yet, so it cannot tell which version you mean.";
  return refusal(`${why} To decide on the current one, reply ${again}.`);
}

/** `/dial override pass`: an admin lets one content through a broken machine, so that its repair can be merged. */
export async function passBroken(sitting: Sitting, { comment, words, broken }: Order): Promise<Response> {
  const { dossier, source, content } = sitting;
  const { login } = comment.author;
  if (!(await hasPermission(source, login, "admin")))
    return refusal("Only an admin can let a change pass a broken machine.");

  const { commit } = takeCommit(words.slice(1));
  const at = comment.createdAt;
  if ((commit ? contentAt(sitting, commit, at) : shownBy(sitting, at).at(-1)?.content) !== content) {
    return refusal(
      `That may be about another version. To pass the current one, reply \`/dial override pass ${pinOf(sitting)}\`.`,
    );
  }
  dossier.passes = [...dossier.passes, ...broken.map(({ name }) => ({ machine: name, content, login }))];
  return DONE;
}

/** The shortest id by which a command can name the head. */
function pinOf({ dossier, subject: { head } }: Sitting): string {
  return isAmbiguous(dossier, short(head)) ? head : short(head);
}

function unknownWord({ words: [word = ""], tracks, broken }: Order): string {
  if (word === "") return "Name a transition after `/dial override`. `/dial help` lists them.";
  if (/^pass$/i.test(word) && broken.length === 0)
    return "No machine is broken, so there is nothing to pass.";
  const typed = `\`${word.replaceAll("`", "'").slice(0, 40)}\``;
  const likely = nearest(word, [...tracks.flatMap(({ machine }) => transitionNames(machine)), ...KEYWORDS]);
  if (likely) return `${typed} is not a command. Did you mean \`/dial ${likely}\`?`;
  const [machine] = broken;
  if (machine)
    return `The machine ${machine.name} is broken. Fix it, or have an admin reply \`/dial override pass\`.`;
  return `${typed} is not a command. \`/dial help\` lists them.`;
}

function notHere({ machine, progress }: Track, name: string): string {
  const state = pathOf(progress.session)
    .map((round) => machine.states.get(round.state))
    .findLast((each) => each?.transitions.length);
  const choices = state?.transitions.map((transition) => transition.name).join(", ");
  return `${name} is not a choice at this point.${choices ? ` Choose from: ${choices}.` : ""}`;
}
