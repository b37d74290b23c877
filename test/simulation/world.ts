import type { CheckRun, Status } from "../support/github/repo.ts";
import { filesOf, type Pull } from "../support/github/subject.ts";
import { GitHub, type PullStory } from "../support/github.ts";
import { type Chance, chanceFrom } from "./chance.ts";
import type { History } from "./history.ts";
import { MACHINE, machineOf } from "./machines.ts";
import { Scheduler } from "./scheduler.ts";

export const STATE_BRANCH = "dial-state";
const START = Date.parse("2030-01-31T23:40:00Z");

/** GitHub as it was after one change. Stale reads are served from these, and the oracle judges by them. */
export type Moment = {
  at: number;
  pulls: Map<number, Pull>;
  statuses: Map<string, Status[]>;
  checkRuns: CheckRun[];
};

/** What a person said or did, as the simulation knows it and not as DIAL read it. */
export type Word = {
  kind: "pinned" | "bare" | "question" | "review" | "commentReview" | "close";
  id: number;
  pull: number;
  commit: string;
  says: string;
  by: string;
  authorised: boolean;
  /** The contents that it may fairly be taken to be about. A bare command can have several. */
  about: string[];
  /** It is beyond doubt about the one content in `about`. */
  plain: boolean;
  second: number;
  /** The first moment that shows it. */
  moment: number;
};

/** One history's GitHub, and the truth about what has happened on it. */
export class World {
  readonly github = new GitHub({ now: () => START, pace: 0, hourlyLimit: 100_000 });
  readonly repo = this.github.repo;
  readonly chance: Chance;
  readonly scheduler: Scheduler;
  readonly pulls: PullStory[] = [];
  readonly words: Word[] = [];
  readonly moments: Moment[] = [];
  /** What each specialist said of each pull request's content. */
  readonly votes: { pull: number; content: string; specialist: string; choice: string }[] = [];
  /** The contents that arbiters approved with trust that the recount bears out. */
  readonly delegated: { pull: number; content: string }[] = [];
  /** For each running process, the pull request that it was last shown. */
  readonly shown = new Map<string, { pull: number; moment: number }>();
  /** For each pull request, the moment that its stored state was made from. */
  readonly storedMoments = new Map<number, number>();
  readonly trace: string[] = [];
  readonly violations: string[] = [];
  readonly reached = new Set<string>();
  faultRate: number;
  private readonly contents = new Map<string, string>();

  constructor(readonly history: History) {
    this.chance = chanceFrom(history.chance);
    this.scheduler = new Scheduler(this.chance);
    this.faultRate = history.faultRate;
    const { repo } = this;
    repo.settings.actionsMayApprove = true;
    repo.settings.requiredChecks = [`dial/${MACHINE}`];
    repo.setFiles({ ".github/dial/review.json": machineOf(history.machine) });
    repo.setFiles({}, { branch: "release" });
    // A pull request that moves between the two branches gains or loses this file.
    repo.setFiles({ "src/unreleased.ts": "export {};\n" });
    this.remember();
  }

  get latest(): number {
    return this.moments.length - 1;
  }

  remember(): void {
    const { statuses, checkRuns } = this.repo.data;
    const copy = (pull: Pull): Pull => ({
      ...pull,
      comments: pull.comments.map((each) => ({ ...each, reactions: [...each.reactions] })),
      reviews: pull.reviews.map((each) => ({ ...each })),
      timeline: [...pull.timeline],
    });
    this.moments.push({
      at: this.github.now(),
      pulls: new Map(this.pulls.map(({ data }) => [data.number, copy(data)])),
      statuses: new Map([...statuses].map(([sha, all]) => [sha, [...all]])),
      checkRuns: checkRuns.map((each) => ({ ...each })),
    });
  }

  /** Has GitHub answer from an earlier moment while `read` lasts. */
  async asOf<T>(moment: number, read: () => Promise<T>): Promise<T> {
    const { data } = this.repo;
    const { pulls, statuses, checkRuns } = this.moments[moment]!;
    const live = { subjects: data.subjects, statuses: data.statuses, checkRuns: data.checkRuns };
    Object.assign(data, { subjects: pulls, statuses, checkRuns });
    return read().finally(() => Object.assign(data, live));
  }

  /** The diff that a person sees on the pull request, or would with `head` as its head. */
  contentOf(pull: Pull, head = pull.head): string {
    const key = `${pull.base} ${head}`;
    if (!this.contents.has(key)) {
      const files = filesOf(this.repo.data, { ...pull, head });
      this.contents.set(key, files.map(({ filename, patch }) => `${filename} ${patch}`).join("\n"));
    }
    return this.contents.get(key)!;
  }

  /** A file of the state branch. */
  stored(path: string): any {
    const { git } = this.repo.data;
    const head = this.repo.head(STATE_BRANCH);
    const entry = head && git.entryAt(head, path);
    return entry ? JSON.parse(`${git.blobs.get(entry.sha)}`) : undefined;
  }

  /** The head and state that the state branch has for a pull request. */
  standing(pull: number): { head: string; state: string; dossier: any } | undefined {
    const dossier = this.stored(`subjects/0/${pull}.json`);
    const state = dossier?.dockets[0].session.rounds.at(-1).state;
    return dossier && { head: dossier.revisions.at(-1).commit, state, dossier };
  }

  log(line: string): void {
    this.trace.push(`${((this.github.now() - START) / 1000).toFixed(1).padStart(7)}  ${line}`);
  }

  check(holds: unknown, rule: string, detail: string): void {
    if (holds) return;
    this.violations.push(`${rule}: ${detail}`);
    this.log(`VIOLATED ${rule}: ${detail}`);
  }
}
