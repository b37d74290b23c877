import { expect, it } from "vitest";
import { diagram } from "../../src/machine/diagram.ts";
import { resolveMachine } from "../../src/machine/machine.ts";

const machineOf = (states: any) => {
  const [initialState, goalState] = Object.keys(states);
  return resolveMachine({ machineName: "m", initialState, goalState, states }, "library");
};

it("draws the start, every transition and each final state", () => {
  const states = {
    in_review: { transitions: { approve: "done", drop: { target: "gone" } } },
    done: {},
    gone: {},
  };
  expect(diagram(machineOf(states)).split("\n  ")).toEqual([
    "stateDiagram-v2",
    'state "in_review" as s0',
    'state "done" as s1',
    'state "gone" as s2',
    "[*] --> s0",
    "s0 --> s1: approve",
    "s0 --> s2: drop",
    "s1 --> [*]",
    "s2 --> [*]",
  ]);
});

it("keeps names as text", () => {
  const text = diagram(
    machineOf({ 'a"\n<b>': { transitions: { "x: `y`;": "direction LR" } }, "direction LR": {} }),
  );
  expect(text).toContain('state "a#34;#10;#60;b#62;" as s0');
  expect(text).toContain('state "direction#32;LR" as s1');
  expect(text).toContain("s0 --> s1: x#58; #96;y#96;#59;");
});
