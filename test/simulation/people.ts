import { treeOnBase } from "../support/github/subject.ts";
import type { PullStory } from "../support/github.ts";
import type { Step } from "./history.ts";
import type { Word, World } from "./world.ts";

const MAX_PULLS = 4;
const AUTHORISED = ["maintainer", "writer"];

const fromEnd = <T>(all: T[], back: number): T => all.at(-1 - (back % all.length))!;

/** Does a step on GitHub, and gives the pull request that it was done to. Nothing, where GitHub would not allow it. */
export function act(world: World, step: Step): PullStory | undefined {
  const { pulls } = world;
  const target = pulls.length > 0 ? fromEnd(pulls, step.pull) : undefined;
  const pull =
    !target || step.act === "open" || step.act === "twin"
      ? open(world, step, target)
      : change(world, step, target);
  if (!pull) return undefined;
  world.remember();
  world.reached.add(`act: ${step.act}`);
  const { head, baseRef } = pull.data;
  world.log(
    `#${pull.number} ${step.act} ${step.says} ~${step.commit} by ${step.by}, event ${step.event}; now ${head.slice(0, 7)} on ${baseRef}, ${pull.state()}`,
  );
  return pull;
}

/** A file's text settles what the models make of it. */
function edit({ chance, repo }: World, path: string) {
  const quality = chance.pick(["good", "good", "good", "good", "disputed", "bad"]);
  return { files: { [path]: `// ${quality} ${repo.data.git.commits.size}\n` } };
}

function open(world: World, step: Step, other: PullStory | undefined): PullStory | undefined {
  const { repo, pulls, chance } = world;
  if (pulls.length === MAX_PULLS) return undefined;
  const pull =
    step.act === "twin" && other && other.state() !== "merged"
      ? repo.openPull({ head: other.head, base: chance.pick(["main", "release"]) })
      : repo.openPull(edit(world, `src/${pulls.length + 1}.ts`));
  pulls.push(pull);
  if (world.history.machine === "checked" && chance.next() < 0.7) pull.setCheck("test", "success");
  return pull;
}

function change(world: World, step: Step, pull: PullStory): PullStory | undefined {
  const { repo, moments } = world;
  const { by, says } = step;
  const heads = [...new Set(moments.toReversed().flatMap(({ pulls }) => pulls.get(pull.number)?.head ?? []))];
  const commit = heads[step.commit % heads.length]!;
  const note = (kind: Word["kind"], id: number, about = [world.contentOf(pull.data, commit)], plain = true) =>
    world.words.push({
      kind,
      id,
      pull: pull.number,
      commit,
      says,
      by,
      authorised: AUTHORISED.includes(by),
      about,
      plain,
      second: Math.floor(world.github.now() / 1000),
      moment: moments.length,
    });

  const isComment = ["pinned", "bare", "question"].includes(step.act);
  if (!isComment && pull.state() !== "open") {
    if (pull.state() === "merged" || step.act !== "closeOrReopen") return undefined;
    pull.reopen();
    world.reached.add("a pull request is reopened");
    return pull;
  }
  switch (step.act) {
    case "push":
      pull.push(edit(world, `src/${pull.number}.ts`));
      break;
    case "rebase":
      repo.setFiles({ [`docs/${moments.length}.md`]: "News\n" }, { branch: pull.data.baseRef });
      if (!treeOnBase(repo.data, pull.data)) return undefined;
      pull.rebase();
      break;
    case "pushBack":
      if (heads.length === 1) pull.push(edit(world, `src/${pull.number}.ts`));
      else pull.forcePush(heads[1 + (step.commit % (heads.length - 1))]!);
      break;
    case "retarget":
      pull.retarget(pull.data.baseRef === "main" ? "release" : "main");
      break;
    case "pinned":
      note("pinned", pull.comment(`/dial ${says} ${commit.slice(0, 7)}`, { by }).id);
      break;
    case "bare": {
      const opened = roundsOpen(world, pull);
      const about = [...new Set([world.contentOf(pull.data), ...opened])];
      const plain = about.length === 1 && !!world.standing(pull.number);
      note("bare", pull.comment(`/dial ${says}`, { by }).id, about, plain);
      break;
    }
    case "question":
      note("question", pull.comment("/dial status", { by }).id, []);
      break;
    case "review":
      if (by === "author") return undefined;
      note("review", pull.review(says === "approve" ? "approved" : "changes_requested", { by, commit }).id);
      break;
    case "commentReview":
      note("commentReview", pull.review("commented", { by, commit, body: "Why?" }).id);
      break;
    case "dismiss": {
      const standing = pull.data.reviews.filter(
        ({ state, author }) => state !== "DISMISSED" && state !== "COMMENTED" && !author.endsWith("[bot]"),
      );
      if (standing.length === 0) return undefined;
      pull.dismiss(fromEnd(standing, step.commit));
      break;
    }
    case "closeOrReopen":
      if (by === "stranger") return undefined;
      pull.close({ by });
      note("close", 0, []);
      break;
    default:
      pull.setCheck("test", says === "approve" ? "success" : "failure");
  }
  return pull;
}

/** The contents that a round may be open for: the one in the state, and those that running processes were shown. */
function roundsOpen(world: World, { number }: PullStory): string[] {
  const moments = [...world.shown.values()].filter(({ pull }) => pull === number).map(({ moment }) => moment);
  const stored = world.storedMoments.get(number);
  return [...moments, ...(stored === undefined ? [] : [stored])].flatMap((moment) => {
    const pull = world.moments[moment]!.pulls.get(number);
    return pull ? world.contentOf(pull) : [];
  });
}
