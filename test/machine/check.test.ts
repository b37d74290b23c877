import { describe, expect, it } from "vitest";
import { FULL, load, messagesOf, minimal, problemsOf, valid } from "./files.ts";

const HOOK = { webhookTokenName: "HOOK_TOKEN" };
const URL = "https://example.com/hook";
const proposer = (more: object) => ({ role: "proposer", specialistId: "p", ...more });
const arbiter = (more: object) => ({ role: "arbiter", specialistId: "a", ...more });
const panel = (...specialists: object[]) => minimal({ specialists });
const open = (state: object) => minimal({ states: { open: state } });
const when = (condition: object) => minimal({ github: { when: condition } });

describe("every form of a DIAL machine is valid", () => {
  const first = proposer({ strategyFnName: "firstAvailable" });
  const tool = {
    description: "Books it.",
    parameters: { type: "object", properties: { to: { type: "string" } } },
  };

  it.each(
    Object.entries({
      "one step": minimal(),
      "no step": { machineName: "m", initialState: "done", goalState: "done", states: { done: {} } },
      "the old name for the goal": minimal({ goalState: undefined, defaultState: "done" }),
      "a loop": minimal({
        states: {
          open: { prompt: "Ready?", transitions: { accept: "done", rework: "fixing" } },
          fixing: { prompt: "Ready now?", transitions: { accept: "done", rework: "fixing" } },
        },
      }),
      "a dead end": minimal({
        states: { open: { transitions: { accept: "done", drop: "gone" } }, gone: {} },
      }),
      "empty transitions": minimal({ states: { done: { prompt: "Finished.", transitions: {} } } }),
      "enriched and plain transitions": open({
        transitions: { book: { target: "done", ...tool }, skip: "done" },
      }),
      thresholds: { ...open({ consensusThreshold: 0, transitions: { go: "done" } }), consensusThreshold: 1 },
      "built-in strategies": panel(
        ...["firstAvailable", "lastAvailable", "random"].map((name) =>
          proposer({ specialistId: name, strategyFnName: name, machineName: "m" }),
        ),
        arbiter({ strategyFnName: "alignmentMargin", threshold: 2 }),
      ),
      "a state's own panel": open({
        transitions: { go: "done" },
        specialists: [first, arbiter({ strategyFnName: "firstProposal" })],
      }),
      webhooks: panel(
        proposer({ strategyWebhookUrl: URL, ...HOOK }),
        arbiter({ strategyWebhookUrl: URL, ...HOOK }),
      ),
      "a model with a webhook's context": panel(
        proposer({
          contextWebhookUrl: "http://localhost:8080/x",
          modelId: "vendor/model[tools=no]",
          ...HOOK,
        }),
      ),
      "a person": panel(proposer({ isHuman: true }), { ...first, specialistId: "fallback", isHuman: true }),
      "a disabled specialist": open({
        transitions: { go: "done" },
        specialists: [proposer({ disabled: true })],
      }),
    }),
  )("%s", (_, machine) => {
    expect([load(machine, "library").kind, load(machine, "review").kind]).toEqual(["valid", "valid"]);
  });
});

describe("a misspelt key", () => {
  const lines = JSON.stringify(FULL, null, 2).split("\n");
  const keys = lines.flatMap((line, index) => {
    const [, indent, key] = /^( *)"(\w+)":/.exec(line) ?? [];
    const chosen = ["open", "done", "accept"].includes(key!);
    return key && !chosen ? [{ key, line: index + 1, column: indent!.length + 1 }] : [];
  });

  it("is an error at any depth, with its place and its spelling", () => {
    expect(keys.length).toBeGreaterThan(40);
    for (const { key, line, column } of keys) {
      const typo = `${key}${key.at(-1)}`;
      const text = lines.with(line - 1, lines[line - 1]!.replace(key, typo)).join("\n");
      expect(problemsOf(text)).toContain(
        `m.json:${line}:${column}  "${typo}" is not a known key. Did you mean "${key}"?`,
      );
    }
  });

  it("is matched without case, or else the choices are listed", () => {
    expect(messagesOf(minimal({ GitHub: {} }))).toEqual([
      '"GitHub" is not a known key. Did you mean "github"?',
    ]);
    expect(messagesOf(open({ colour: 1 }))).toEqual([expect.stringContaining('Use one of "prompt", ')]);
  });
});

it.each<[object, string]>([
  [minimal({ machineName: undefined }), '"machineName" is missing. Add it as text'],
  [minimal({ machineName: "" }), '"machineName" cannot be empty.'],
  [minimal({ machineName: "m".repeat(101) }), "at most 100 characters long"],
  [minimal({ goalState: undefined }), '"goalState" is missing.'],
  [minimal({ defaultState: "open" }), '"defaultState" is an old name'],
  [minimal({ mode: "standrad" }), '"mode" cannot be "standrad". Did you mean "standard"?'],
  [minimal({ consensusThreshold: "0.8" }), '"consensusThreshold" must be a number.'],
  [minimal({ minConfidence: 75 }), '"minConfidence" must be at most 1.'],
  [minimal({ maxIterations: 1.5 }), '"maxIterations" must be a whole number.'],
  [minimal({ specialists: ["p"] }), 'Entry 1 of "specialists" must be an object'],
  [minimal({ states: { "": {} } }), 'The name "" cannot be empty.'],
  [minimal({ states: { done: { github: { merge: "sqash" } } } }), 'Did you mean "squash"?'],
  [minimal({ github: { guidelines: ["../x.md"] } }), 'with no ".."'],
  [minimal({ github: { overrideBy: { teams: ["core"] } } }), 'write a team as "org/team"'],
  [when({ paths: "src/**" }), '"paths" must be a list'],
  [when({ paths: [] }), '"paths" cannot be empty.'],
  [when({ minChangedLines: 9, maxChangedLines: 8 }), 'above "maxChangedLines", so this never holds'],
  [when({ not: { minChangedFiles: 9, maxChangedFiles: 0 } }), 'above "maxChangedFiles"'],
  [open({ transitions: { go: 1 } }), '"go" must be text in double quotes or an object'],
  [open({ transitions: { go: {} } }), '"target" is missing.'],
  [open({ transitions: { go: { target: "dome" } } }), '"dome" is not a state. Did you mean "done"?'],
  [open({ transitions: { go: { target: "done", parameters: { type: "string" } } } }), 'type "object"'],
  [
    open({
      transitions: {
        a: { target: "done", onReview: "approved" },
        b: { target: "done", onReview: "approved" },
      },
    }),
    "Another transition here takes that review.",
  ],
  [open({ advisory: true, transitions: { a: "open", b: "open" } }), "exactly one transition"],
  [open({ advisory: true, transitions: { next: "done" } }), 'cannot lead to "done"'],
  [panel({ specialistId: "p" }), '"role" is missing. Add it as one of "proposer", "arbiter".'],
  [panel(proposer({})), "No execution mode specified."],
  [panel(proposer({ strategyFn: "() => 1" })), '"strategyFn" in a machine is never evaluated.'],
  [panel(proposer({ contextFn: "() => 1", modelId: "m" })), '"contextFn" in a machine is never evaluated.'],
  [panel(proposer({ strategyFnName: "firstAvaliable" })), 'Did you mean "firstAvailable"?'],
  [panel(proposer({ strategyFnName: "earnedTrust" })), 'Unknown strategy "earnedTrust" for this proposer.'],
  [panel(proposer({ strategyFnName: "random", external: true })), "not both"],
  [panel(proposer({ strategyFnName: "random", modelId: "m" })), "modelId is only used with"],
  [panel(proposer({ strategyWebhookUrl: URL })), "require webhookTokenName"],
  [panel(proposer({ strategyWebhookUrl: "example.com", ...HOOK })), "give a full http(s) URL"],
  [panel(proposer({ contextWebhookUrl: URL, ...HOOK })), "also specify modelId"],
  [panel(proposer({ external: true, instructions: "Hi." })), '"instructions" does nothing without "modelId"'],
  [panel(proposer({ modelId: "m", timeoutSeconds: 3e6 })), '"timeoutSeconds" must be at most'],
  [panel(proposer({ strategyFnName: "rules" })), '"rules" is missing.'],
  [panel(proposer({ strategyFnName: "rules", rules: [{ propose: "acept" }] })), 'Did you mean "accept"?'],
  [panel(proposer({ modelId: "a" }), proposer({ modelId: "b" })), 'Specialist already exists: "p".'],
  [panel(arbiter({ modelId: "m" })), "Arbiters cannot use LLM-based modes"],
  [panel(arbiter({ strategyFnName: "firstProposal", spotCheckRate: 1 })), "does nothing without"],
  [panel(arbiter({ strategyFnName: "earnedTrust", maxDisagreement: 0.51 })), "at most 0.5"],
  [panel(arbiter({ strategyFnName: "earnedTrust", maxDisagreement: 0 })), "above 0"],
  [panel(arbiter({ strategyFnName: "earnedTrust", spotCheckRate: 0 })), "at least 0.01"],
  [
    panel(
      arbiter({ strategyFnName: "earnedTrust" }),
      arbiter({ specialistId: "b", strategyFnName: "earnedTrust" }),
    ),
    "There is an arbiter here already.",
  ],
])("refuses a mistake, and says what it is (%#)", (machine, message) => {
  expect(load(machine).kind).toBe("broken");
  expect(messagesOf(machine)).toEqual([expect.stringContaining(message)]);
});

describe.each(["constructor", "toString", "hasOwnProperty"])("the name %s", (name) => {
  it("is an ordinary state, transition and specialist", () => {
    const machine = valid({
      machineName: name,
      initialState: name,
      goalState: "done",
      specialists: [proposer({ specialistId: name, strategyFnName: "rules", rules: [{ propose: name }] })],
      states: { [name]: { transitions: { [name]: "done" } }, done: {} },
    });
    expect(machine.states.get(name)).toMatchObject({
      transitions: [{ name }],
      panel: [{ specialistId: name }],
    });
  });

  it("is nothing where it is not declared", () => {
    expect(messagesOf(open({ transitions: { go: name } }))).toEqual([
      expect.stringContaining("is not a state"),
    ]);
    expect(messagesOf(minimal({ [name]: 1 }))).toEqual([expect.stringContaining("is not a known key")]);
  });
});
