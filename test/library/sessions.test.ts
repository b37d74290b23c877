import { beforeEach, describe, expect, it } from "vitest";
import * as root from "../../dist/index.js";
import { machine, NAME, proposing } from "./machines.ts";

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;
const proposer = (specialistId: string, strategyFnName = "firstAvailable") => ({
  role: "proposer",
  specialistId,
  strategyFnName,
});
const taken = (session: any) => session.history.map((record: any) => record.transitionName);

beforeEach(() => root.clear());

describe("createSession", () => {
  it("starts in the initial state, and can be read back", async () => {
    const session = await root.createSession(machine(), { words: 300 });
    expect(session).toMatchObject({
      ...{ sessionId: expect.stringMatching(UUID), currentRoundId: expect.stringMatching(UUID) },
      ...{
        machineName: NAME,
        currentState: "draft",
        history: [],
        createdAt: expect.any(Date),
        metaJson: { words: 300 },
      },
    });
    expect(await root.getSession(session.sessionId)).toEqual(session);
    const second = await root.createSession(machine());
    expect(await root.getSessions()).toEqual([session, second]);
  });

  it("writes out shorthand and the old name of the goal, and leaves the caller's object alone", async () => {
    const accept = {
      target: "published",
      description: "Print it",
      parameters: { type: "object", properties: {} },
    };
    const given = machine(
      { goalState: undefined, defaultState: "published" },
      { transitions: { accept, drop: "dropped" } },
    );
    const before = structuredClone(given);
    const { machine: kept } = await root.createSession(given);
    expect(kept.goalState).toBe("published");
    expect(kept.states.draft.transitions).toEqual({ accept, drop: { target: "dropped" } });
    expect(kept.states.published).toEqual({});
    expect(given).toEqual(before);
  });

  it.each([
    [
      machine({}, { transitions: { go: { target: "publishd" } } }),
      /non-existent state "publishd". Did you mean "published"/,
    ],
    [machine({}, { transitions: { go: "nowhere" } }), /states.draft.transitions.go: .*non-existent state/],
    [machine({ machineName: undefined }), /"machineName" is missing/],
    [
      machine({ specialists: [{ role: "proposer", specialistId: "a", strategyFn: "() => 1" }] }),
      /never evaluated/,
    ],
    [undefined, /must be an object|is missing/],
  ])("refuses %j", async (definition, message) => {
    const error = await root.createSession(definition).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(root.InputError);
    expect(error.message).toMatch(/^Invalid machine definition: /);
    expect(error.message).toMatch(message);
  });

  it("refuses metadata that is not JSON", async () => {
    await expect(root.createSession(machine(), { big: 1n })).rejects.toThrow(/metaJson.*must be JSON/);
    expect(await root.getSessions()).toEqual([]);
  });
});

it.each(["missing", "../x", "", undefined])("getSession(%j) is not found", async (id) => {
  await expect(root.getSession(id)).rejects.toThrow("Session not found");
});

describe("executeTransition", () => {
  it("moves the session, opens a round and records why", async () => {
    const { sessionId, currentRoundId } = await root.createSession(machine());
    const moved = await root.executeTransition(sessionId, "accept", "published", "It reads well");
    expect(moved.currentState).toBe("published");
    expect(moved.currentRoundId).not.toBe(currentRoundId);
    expect(moved.history).toEqual([
      { transitionName: "accept", reasoning: "It reads well", executionTimestamp: expect.any(Date) },
    ]);
  });

  it.each([
    ["acept", "published", /Invalid transition "acept" from state "draft". Did you mean "accept"/],
    ["toString", "published", /Invalid transition/],
    ["accept", "dropped", /leads to "published", not "dropped"/],
  ])("refuses %s to %s", async (name, toState, message) => {
    const { sessionId } = await root.createSession(machine());
    await expect(root.executeTransition(sessionId, name, toState)).rejects.toThrow(message);
  });
});

describe("runSession", () => {
  it("reaches the goal with the default specialists, as often as it is called", async () => {
    for (const session of [await root.runSession(machine()), await root.runSession(machine())]) {
      expect([session.currentState, taken(session)]).toEqual(["published", ["accept"]]);
    }
    expect(await root.getProposers(NAME)).toMatchObject([{ strategyFnName: "firstAvailable" }]);
    expect(await root.getArbiter(NAME)).toMatchObject({ strategyFnName: "firstProposal" });
  });

  it("uses a machine's own specialists, and ends in a final state that is not the goal", async () => {
    const specialists = [
      proposer("last", "lastAvailable"),
      { role: "arbiter", specialistId: "j", strategyFnName: "firstProposal" },
    ];
    await root.runSession(machine({ specialists }));
    const session = await root.runSession(machine({ specialists }));
    expect([session.currentState, session.waitingReason]).toEqual(["dropped", undefined]);
    expect(await root.getProposers(NAME)).toMatchObject([{ specialistId: "last", enabled: true }]);
  });

  it("asks in each state only that state's specialists, less the disabled", async () => {
    const arbiter = (strategyFnName: string) => ({
      role: "arbiter",
      specialistId: strategyFnName,
      strategyFnName,
    });
    const states = {
      sort: {
        transitions: { pass_on: "read", close: "done" },
        specialists: [proposer("clerk"), arbiter("firstProposal")],
      },
      read: {
        transitions: { accept: "done" },
        specialists: [
          { ...proposer("clerk"), disabled: true },
          proposer("reader"),
          arbiter("alignmentMargin"),
        ],
      },
      done: {},
    };
    await root.runSession({ machineName: NAME, initialState: "sort", goalState: "done", states });
    const decisions = await root.getDecisionRecords(NAME);
    expect(
      decisions.map((each) => [each.proposals.map((made) => made.specialistId), each.consensusMargin]),
    ).toEqual([
      [["clerk"], null],
      [["reader"], 1],
    ]);
  });

  it("lets a proposer from code take the place of the default, and of one that the machine declares", async () => {
    await root.runSession(machine());
    await root.registerProposer({ specialistId: "mine", machineName: NAME, strategyFn: proposing("drop") });
    expect(await root.getProposers(NAME)).toHaveLength(1);
    expect(taken(await root.runSession(machine()))).toEqual(["drop"]);
    expect(taken(await root.runSession(machine({}, { specialists: [proposer("mine")] })))).toEqual(["drop"]);
  });

  it.each([
    [
      "a cold start",
      {
        specialists: [
          proposer("a"),
          proposer("b"),
          { role: "arbiter", specialistId: "j", strategyFnName: "alignmentMargin" },
        ],
      },
      {},
      /Cold start/,
    ],
    [
      "a person as the only proposer",
      { specialists: [{ ...proposer("a"), isHuman: true }] },
      {},
      /No proposals/,
    ],
    [
      "a specialist made for reviews",
      { specialists: [{ role: "proposer", specialistId: "a", external: true }] },
      {},
      /only in a review/,
    ],
    [
      "a requirement",
      {},
      { transitions: { accept: { target: "published", requires: { checks: ["ci"] } } } },
      /"requires"/,
    ],
  ])("stops for a person on %s", async (_, more, draft, reason) => {
    const session = await root.runSession(machine(more, draft));
    expect(session).toMatchObject({
      currentState: "draft",
      history: [],
      waitingReason: expect.stringMatching(reason),
    });
  });

  it.each([
    [undefined, 100],
    [3, 3],
  ])("ends a loop, with maxIterations %s", async (maxIterations, rounds) => {
    const session = await root.runSession(
      machine({ maxIterations }, { transitions: { revise: "draft", accept: "published" } }),
    );
    expect(session.history).toHaveLength(rounds);
    expect(session.waitingReason).toContain("maxIterations");
  });

  it("leaves other sessions alone", async () => {
    const other = await root.createSession(machine({ specialists: [proposer("a")] }));
    await root.runSession(machine({ specialists: [proposer("a")] }));
    expect(await root.getProposalsForRound(other.sessionId, other.currentRoundId)).toEqual([]);
  });
});

it("the default instance's store can be read, replaced and cleared", async () => {
  const [first, second] = [root.getStore(), root.createMemoryStore()];
  await root.runSession(machine());
  root.setStore(second);
  expect(root.getStore()).toBe(second);
  expect(await root.getSessions()).toEqual([]);
  root.setStore(first);
  expect(await root.getSessions()).toHaveLength(1);
  expect(await root.createDial().getSessions()).toEqual([]);

  await (await first.begin()).commit(new Map([["reviews/1.json", "{}"]]), "Another's file");
  await root.clear();
  expect(await (await first.begin()).list("")).toEqual(["reviews/"]);
  expect(() => root.setStore({})).toThrow("not a store");
});
