import { loadMachine } from "../../src/machine/load.ts";
import type { Host } from "../../src/machine/modes.ts";
import { formatProblem } from "../../src/machine/problem.ts";

export const minimal = ({ states, ...more }: any = {}) => ({
  machineName: "m",
  initialState: "open",
  goalState: "done",
  ...more,
  states: { open: { transitions: { accept: "done" } }, done: {}, ...states },
});

/** Has every kind of object that the schema knows. */
export const FULL = minimal({
  description: "Prüfung 審査 🚦 // not a comment, ]",
  mode: "standard",
  github: {
    when: { paths: ["src/**"], not: { any: [{ labels: ["wip"] }] } },
    humanOnly: [{ all: [{ minChangedLines: 800 }] }],
    overrideBy: { permission: "write" },
    limits: { callsPerDay: 50 },
  },
  specialists: [
    { role: "proposer", specialistId: "model", modelId: "default", prices: { input: 1, output: 2.5 } },
    {
      role: "proposer",
      specialistId: "docs",
      strategyFnName: "rules",
      rules: [{ when: { onlyPaths: ["docs/**"] }, propose: "accept" }],
    },
  ],
  states: {
    open: {
      prompt: "Accept?",
      transitions: { accept: { target: "done", requires: { checks: ["test"] } } },
      specialists: [{ role: "arbiter", specialistId: "judge", strategyFnName: "earnedTrust" }],
    },
    done: { github: { gate: "success", requestReviewers: { users: ["octocat"] } } },
  },
});

/** Loads bytes, text, or a definition saved with an indent of two. */
export function load(source: Uint8Array | string | object, host: Host = "review") {
  const plain = typeof source === "string" || source instanceof Uint8Array;
  return loadMachine("m.json", Buffer.from(plain ? source : JSON.stringify(source, null, 2)), host);
}

export const problemsOf = (source: Parameters<typeof load>[0]) => load(source).problems.map(formatProblem);
export const messagesOf = (source: object) => load(source).problems.map(({ message }) => message);

export function valid(source: Parameters<typeof load>[0], host?: Host) {
  const loaded = load(source, host);
  if (loaded.kind === "broken") throw new Error(loaded.problems.map(formatProblem).join("\n"));
  return loaded.machine;
}
