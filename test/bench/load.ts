// Two replicas of the built bot on one PostgreSQL, under a steady stream of signed deliveries, with one killed midway.
import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { availableParallelism, cpus, loadavg } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type Bot, buttonOn, decisionsOn, SECRET, startBot, until } from "../support/bot.ts";
import { hasDatabase, newDatabase } from "../support/database.ts";
import {
  delivery,
  type PullStory,
  type RepoStory,
  startGitHub,
  type WebhookEvent,
} from "../support/github.ts";
import { delayed, startModel, vote } from "../support/model.ts";
import { ROOT } from "../support/process.ts";
import { startSender } from "./sender.ts";

const REPOS = 50;
const OWNERS = 10;
/** Four deliveries each. */
const PULLS = 250;
const PULLS_A_SECOND = 2.5;
const DOUBLE_EVERY = 10;
const KILL_AT = 500;
const MODEL_MS = 500;
const LIMIT_MS = 480_000;
const TARGET = { p99Ms: 100, megabytes: 300 };

if (!hasDatabase("the load benchmark")) process.exit(1);
const loadBefore = loadavg()[0];
const ended = new AbortController();
function abort(why: string) {
  console.error(why);
  ended.abort();
  process.exit(1);
}
setTimeout(() => abort(`The benchmark did not end within ${LIMIT_MS / 1000} s.`), LIMIT_MS).unref();
process.on("exit", () => ended.abort()).on("SIGTERM", () => abort("Stopped."));

const [github, model, database] = await Promise.all([
  startGitHub({ pace: 0 }),
  startModel(() => delayed(MODEL_MS, vote("approve"))),
  newDatabase(),
]);
const machine = readFileSync(join(ROOT, "machines/pr-review.json"), "utf8");
const repos = Array.from({ length: REPOS }, (_, index) =>
  github.addRepo(`owner${index % OWNERS}/repo${index}`),
);
for (const repo of repos) repo.setFiles({ ".github/dial/pr-review.json": machine });

const options = { env: { DATABASE_URL: database.url }, signal: ended.signal };
const [survivor, victim] = await Promise.all([1, 2].map(() => startBot({ github, model }, options)));
// The only sweep is the one at the start, so no tick can make up for a lost delivery.
await until("the first sweep", () => github.requests.some(({ path }) => path === "/app/installations"));
await survivor.idle();

const sender = startSender();
const answers: number[] = [];
const counts = { distinct: 0, doubled: 0, resent: 0, refused: 0 };
let killing: Promise<{ megabytes: number; runs: number }> | undefined;
let killed = false;

function peakMegabytes({ child }: Bot): number {
  return (Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, "utf8"))![1]) * 1024) / 1e6;
}

async function kill() {
  const runs = await until("the victim to be at work", () => victim.metric("dial_workers_busy"));
  const megabytes = peakMegabytes(victim);
  victim.child.kill("SIGKILL");
  killed = true;
  return { megabytes, runs };
}

/** As a load balancer would: in turn, and again to the survivor if the victim died before it answered. */
async function post(turn: number, request: object): Promise<void> {
  const replica = killed || turn % 2 ? survivor : victim;
  const { status, ms } = await sender.post(`${replica.url}/api/github/webhooks`, request);
  if (status === 0 && replica === victim && killed) {
    counts.resent++;
    return post(turn, request);
  }
  answers.push(ms);
  if (status !== 200) counts.refused++;
}

async function deliver(event: WebhookEvent, doubled: boolean): Promise<void> {
  const turn = ++counts.distinct;
  if (turn === KILL_AT) killing = kill();
  if (doubled) counts.doubled++;
  const request = delivery(event, SECRET, randomUUID());
  await Promise.all([post(turn, request), doubled && post(turn + 1, request)]);
}

/** Opened, CI passes, one person decides by comment or review, and another overturns that with a button. */
async function story(repo: RepoStory, index: number) {
  let step = 0;
  // The doubles fall on every kind of delivery alike.
  const send = (event: WebhookEvent) => deliver(event, (index + step++) % DOUBLE_EVERY === 0);
  const approves = index % 2 === 0;
  const [first, second] = approves ? ["approve", "request_changes"] : ["request_changes", "approve"];
  const [gate, final] = approves ? ["success", "failure"] : ["failure", "success"];
  const pull: PullStory = repo.openPull({ fork: index % 5 === 0 });
  const summary = () => pull.checkRuns().findLast(({ name }) => name === "DIAL / pr-review");
  const shows = (conclusion: string) =>
    until(`#${pull.number}`, () => summary()?.conclusion === conclusion, 180_000);

  try {
    await send(pull.opened);
    await send(pull.setCheck("test", "success"));
    await shows("neutral");
    const verdict = approves ? "approved" : "changes_requested";
    await send(index % 4 < 2 ? pull.comment(`/dial ${first} ${pull.head}`) : pull.review(verdict));
    await shows(gate);
    await send(
      pull.pressButton("DIAL / pr-review", buttonOn(pull, approves ? /request/i : /approve/i), {
        by: "admin",
      }),
    );
  } catch (error) {
    console.error(`${repo.fullName}: ${error}`);
  }
  return { repo, pull, final, wanted: [`${first} by maintainer`, `${second} by admin`] };
}

const began = performance.now();
const stories = await Promise.all(
  Array.from({ length: PULLS }, async (_, index) => {
    await sleep((index * 1000) / PULLS_A_SECOND);
    return story(repos[index % REPOS], index);
  }),
);
await survivor.idle();
const seconds = (performance.now() - began) / 1000;

const tally = { lost: 0, doubled: 0, misshown: 0 };
for (const { repo, pull, final, wanted } of stories) {
  const stored = decisionsOn(repo.files("dial-state"), pull.number);
  const found = wanted.filter((decision) => stored.includes(decision)).length;
  tally.lost += wanted.length - found;
  tally.doubled += stored.length - found;
  if (pull.gate()?.state !== final || pull.botComments().length !== 1) tally.misshown++;
}
const sorted = answers.toSorted((a, b) => a - b);
const percentile = (share: number) => sorted[Math.ceil(share * sorted.length) - 1];
const death = (await killing) ?? { megabytes: Number.NaN, runs: 0 };
const megabytes = peakMegabytes(survivor);
const sweeps = github.requests.filter(({ path }) => path === "/app/installations").length;

const rows: [string, number, string?, boolean?][] = [
  ["Deliveries", counts.distinct, "1000", counts.distinct === 1000],
  ["Of those, sent twice", counts.doubled, "100", counts.doubled === 100],
  ["Sent again after the kill", counts.resent],
  ["Not acknowledged", counts.refused, "0", counts.refused === 0],
  ["Runs under way on the killed replica", death.runs, "over 0", death.runs > 0],
  ["Sweeps", sweeps, "1", sweeps === 1],
  [`Decisions lost, of ${2 * PULLS}`, tally.lost, "0", tally.lost === 0],
  ["Decisions doubled", tally.doubled, "0", tally.doubled === 0],
  ["Wrong gate, or not one comment", tally.misshown, "0", tally.misshown === 0],
  ["Requests that the stand-in could not answer", github.gaps.length, "0", github.gaps.length === 0],
  ["Answer, median (ms)", percentile(0.5)],
  ["Answer, 99th percentile (ms)", percentile(0.99), `${TARGET.p99Ms}`, percentile(0.99) <= TARGET.p99Ms],
  ["Answer, slowest (ms)", percentile(1)],
  ["Peak memory, survivor (MB)", megabytes, `${TARGET.megabytes}`, megabytes < TARGET.megabytes],
  ["Peak memory, killed (MB)", death.megabytes, `${TARGET.megabytes}`, death.megabytes < TARGET.megabytes],
  [`Model calls, for ${2 * PULLS} votes`, model.requests.length],
  ["First delivery to empty queue (s)", seconds],
];
console.log(
  `Node ${process.version}, ${availableParallelism()} × ${cpus()[0].model}, load ${loadBefore.toFixed(1)} before\n`,
);
for (const [name, value, target, met] of rows) {
  const verdict = target === undefined ? "" : `  target ${target}${met ? "" : "  MISSED"}`;
  console.log(`${name.padEnd(46)}${`${Number(value.toFixed(1))}`.padStart(8)}${verdict}`);
}
process.exitCode = rows.some(([, , , met]) => met === false) ? 1 : 0;

survivor.child.kill("SIGTERM");
await survivor.exit;
await Promise.all([sender.close(), github.close(), model.close(), database.drop()]);
