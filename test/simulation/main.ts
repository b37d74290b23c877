// `npm run simulate` plays 10,000 histories. `-- --seed N` plays one, and prints its requests;
// `--shrink` first drops the steps that its failure does not need.
import { parseArgs } from "node:util";
import fc from "fast-check";
import { histories, historyOf, seeded } from "./history.ts";
import { simulate } from "./simulate.ts";
import { survey } from "./survey.ts";

const { values } = parseArgs({
  options: {
    seed: { type: "string" },
    shrink: { type: "boolean" },
    from: { type: "string", default: "1" },
    count: { type: "string", default: "10000" },
  },
});

function whole(name: "seed" | "from" | "count"): number {
  if (/^\d+$/.test(values[name] ?? "")) return Number(values[name]);
  console.error(`--${name} takes a whole number, not "${values[name]}".`);
  process.exit(2);
}

if (values.seed !== undefined) {
  const holds = fc.asyncProperty(
    histories,
    async (history) => (await simulate(history)).violations.length === 0,
  );
  const shrunk = values.shrink && (await fc.check(holds, seeded(whole("seed")))).counterexample?.[0];
  const { history, trace, violations } = await simulate(shrunk || historyOf(whole("seed")));
  const { steps: _, acts: __, ...settings } = history;
  console.log(settings, `\n${trace.join("\n")}`);
  process.exitCode = Number(violations.length > 0);
} else {
  // Ctrl-C ends it early, with the figures so far.
  const stop = new AbortController();
  process.once("SIGINT", () => stop.abort());
  const report = (seed: number, violation: string) => console.log(`seed ${seed}  ${violation}`);
  const { reached, played, requests, failed } = await survey(
    whole("from"),
    whole("count"),
    report,
    stop.signal,
  );
  for (const [what, times] of [...reached].sort()) console.log(`${`${times}`.padStart(7)}  ${what}`);
  const { user, system } = process.cpuUsage();
  const seconds = Math.round((user + system) / 1e6);
  console.log(`${played} histories, ${requests} requests, ${failed} failed, ${seconds} s of CPU`);
  process.exitCode = Number(failed > 0);
}
