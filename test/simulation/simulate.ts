import type { History, Step } from "./history.ts";
import { MACHINE } from "./machines.ts";
import { checkSettled } from "./oracle/settled.ts";
import { act } from "./people.ts";
import { type Sabotage, startRun } from "./runs.ts";
import { STATE_BRANCH, World } from "./world.ts";

/** Far more than any history needs, so that a run that never ends is reported. */
const MAX_REQUESTS = 5000;
const STEP = {
  pull: 0,
  commit: 0,
  by: "maintainer",
  says: "approve",
  event: "delivered",
  after: 0,
  requests: 0,
} as const;

/** Plays a history, then stops the faults and ticks twice. The world that it gives lists the violations. */
export async function simulate(history: History, sabotage?: Sabotage): Promise<World> {
  const world = new World(history);
  const { github, scheduler, chance } = world;
  if (history.agreements > 0)
    world.repo.setFiles(await earlierState(history), { branch: STATE_BRANCH, orphan: true });

  const steps = history.steps.map((step): Step => {
    const lost = history.outage && chance.next() < 0.6;
    return { ...step, act: history.acts[step.act]!, event: lost ? "lost" : step.event };
  });
  let late: number[] = [];
  for (const step of [{ ...STEP, act: "open", requests: chance.pick([0, 3, 100, 100]) } as const, ...steps]) {
    github.advance(step.after);
    const pull = step.act === "tick" ? "tick" : act(world, step)?.number;
    if (pull === undefined) continue;
    const due = late.filter(() => chance.next() < 0.4);
    late = late.filter((each) => !due.includes(each));
    const copies = { delivered: 1, doubled: 2, lost: 0, late: 0 }[step.event];
    for (const each of [...due, ...Array(copies).fill(pull)]) startRun(world, each, sabotage);
    if (step.event === "late" && pull !== "tick") late.push(pull);
    world.reached.add(`event: ${step.event}`);
    await scheduler.serve(step.requests);
  }
  await finish(world);

  world.faultRate = 0;
  world.log("The faults stop.");
  const tickWrites = async () => {
    const before = github.requests.length;
    startRun(world, "tick", sabotage);
    await finish(world);
    return github.requests.slice(before).filter(({ write }) => write).length;
  };
  // Long enough that a specialist that failed is due to be asked again now, and not by the second tick.
  github.advance(3_600_000);
  const mended = (await tickWrites()) > 0;
  checkSettled(world);
  if (mended) {
    world.reached.add("the last tick has something to mend");
    world.log("A further tick.");
    const writes = await tickWrites();
    world.check(writes === 0, "a further tick writes nothing", `it made ${writes} writes`);
  }
  world.check(github.gaps.length === 0, "the stand-in knows every request", `${github.gaps}`);
  return world;
}

async function finish(world: World): Promise<void> {
  await world.scheduler.serve(MAX_REQUESTS);
  world.check(world.scheduler.running() === 0, "every run ends", "one is still going");
}

const earlierStates = new Map<string, Record<string, string>>();

/** A state branch that holds only trust, earned by the product itself on pull requests that all approved. */
async function earlierState(history: History): Promise<Record<string, string>> {
  const { machine, agreements } = history;
  const key = `${machine} ${agreements}`;
  if (!earlierStates.has(key)) {
    const world = new World({ ...history, chance: 1, agreements: 0, faultRate: 0, steps: [] });
    for (let count = 0; count < agreements; count++) {
      const pull = world.repo.openPull({ files: { [`src/${count}.ts`]: "// good\n" } });
      world.pulls.push(pull);
      pull.setCheck("test", "success");
      // A draw of 0 makes every round a spot check, so that each gives evidence.
      world.chance.next = () => 0;
      for (const say of [() => {}, () => pull.comment("/dial approve")]) {
        say();
        world.remember();
        startRun(world, pull.number);
        await finish(world);
      }
    }
    const files = world.repo.files(STATE_BRANCH);
    const paths = [".dial-state", `ledgers/${MACHINE}.json`];
    earlierStates.set(key, Object.fromEntries(paths.map((path) => [path, files[path]!])));
  }
  return earlierStates.get(key)!;
}
