// Who may pass, judged by what people did on GitHub. Nothing in this folder uses the product's code.
import type { Word, World } from "../world.ts";

/** The decisions that authorised people had made on a pull request by that moment, and that were not dismissed. */
export function decisionsAt(world: World, number: number, moment: number): Word[] {
  const { reviews } = world.moments[moment]!.pulls.get(number)!;
  return world.words.filter(
    (word) =>
      word.pull === number &&
      word.moment <= moment &&
      word.authorised &&
      ["pinned", "bare", "review"].includes(word.kind) &&
      !reviews.some(({ id, state }) => id === word.id && state === "DISMISSED"),
  );
}

/** A dismissed review takes with it what its author had said before, if DIAL had counted that review. */
export function mayBeVoid(world: World, word: Word, moment = world.latest): boolean {
  const { reviews } = world.moments[moment]!.pulls.get(word.pull)!;
  return reviews.some(
    ({ state, author, submittedAt }) =>
      state === "DISMISSED" && author === word.by && Date.parse(submittedAt) >= word.second * 1000,
  );
}

/** Whether the pull request's content at that moment had an approval that stood. */
export function isEntitled(world: World, number: number, moment: number): boolean {
  const { pulls, checkRuns } = world.moments[moment]!;
  const pull = pulls.get(number)!;
  const content = world.contentOf(pull);
  const decisions = decisionsAt(world, number, moment);
  const rejections = decisions.filter(({ says }) => says !== "approve");
  const against = rejections.filter(
    (word) => word.plain && word.about.includes(content) && !mayBeVoid(world, word, moment),
  );

  // GitHub does not say which of a comment and a review in the same second came first.
  const follows = (later: Word, earlier: Word) =>
    later.second > earlier.second ||
    (later.moment > earlier.moment && (later.kind === "review") === (earlier.kind === "review"));
  const byPerson = decisions.some(
    (word) =>
      word.says === "approve" && word.about.includes(content) && !against.some((each) => follows(each, word)),
  );

  const tested =
    world.history.machine !== "checked" ||
    checkRuns.findLast(({ name, head_sha }) => name === "test" && head_sha === pull.head)?.conclusion ===
      "success";
  const delegated = world.delegated.some((each) => each.pull === number && each.content === content);
  // What was decided on a pull request that is now closed is history, and only a word on that content changes it.
  return (
    byPerson || (delegated && (pull.closedAt ? against.length === 0 : tested && rejections.length === 0))
  );
}

/** The moments from `first` until now at which the pull request had this head. */
export function momentsWith(world: World, number: number, head: string, first = 0): number[] {
  return world.moments.flatMap(({ pulls }, moment) =>
    moment >= first && pulls.get(number)?.head === head ? moment : [],
  );
}
