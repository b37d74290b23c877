import { resolveMachine, stateOf } from "../../src/machine/machine.ts";
import { createPanel } from "../../src/specialists/panel.ts";
import { serveReplies } from "../support/replies.ts";

export const KEY = "test-key-0123456789";
export const MODEL = { role: "proposer", specialistId: "seat-one", modelId: "default" } as const;

export function question({ transitions, specialists, facts, ...rest }: any = {}) {
  const review = { prompt: "May it merge?", transitions: transitions ?? { approve: "yes", reject: "no" } };
  const states = { review, yes: {}, no: {} };
  const definition = { machineName: "pr", initialState: "review", goalState: "yes", specialists, states };
  return {
    machineName: "pr",
    sessionId: "session",
    roundId: "round",
    state: stateOf(resolveMachine(definition, "review"), "review"),
    history: [],
    metaJson: { number: 7 },
    facts: {
      ...{
        paths: ["src/a.ts"],
        changedFiles: 1,
        changedLines: 3,
        labels: [],
        author: "a",
        baseBranch: "main",
      },
      ...{ checks: new Map(), ...facts },
    },
    context: "```diff\n+one line\n```",
    timeoutSeconds: 30,
    ...rest,
  };
}

/** Asks a model whose provider gives `replies`. */
export async function askModel(replies: any[], { specialist, settings, ...asked }: any = {}) {
  const { url, requests } = await serveReplies(...replies);
  const panel = createPanel({ env: {}, model: "m1", apiKey: KEY, baseUrl: `${url}/v1`, ...settings });
  const { reply, calls }: any = await panel.ask({ ...MODEL, ...specialist }, question(asked));
  return { reply, calls, requests };
}
