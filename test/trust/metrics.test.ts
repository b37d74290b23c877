import { describe, expect, it } from "vitest";
import { alignmentRecords, alignmentScore } from "../../src/trust/alignment.ts";
import { evaluateAccuracy, evaluateAlignment } from "../../src/trust/evaluation.ts";
import { collapseMetrics } from "../../src/trust/metrics.ts";
import { after } from "./history.ts";

const proposal = (specialistId: string, transitionName: string, rest = {}): any => ({
  specialistId,
  transitionName,
  toState: transitionName === "reject" ? "closed" : "done",
  ...rest,
});
const decision = (rest = {}): any => ({
  machineName: "m",
  fromState: "review",
  toState: "done",
  transitionName: "approve",
  isHuman: false,
  proposals: [proposal("A", "approve"), proposal("B", "reject")],
  alignmentSnapshot: { A: 0.7 },
  consensusMargin: 0.8,
  threshold: 0.5,
  ...rest,
});
const byPerson = (rest = {}) => decision({ isHuman: true, consensusMargin: null, ...rest });
const times = (count: number, item: unknown) => Array(count).fill(item);

const aligned = () =>
  alignmentRecords(after([10, "ar", "approve"], [1, "a", "reject", { state: "docs" }]), "m");
const metrics = (facts = {}) =>
  collapseMetrics({ machineName: "m", decisions: [], alignment: aligned(), proposers: ["A", "B"], ...facts });

describe("collapseMetrics", () => {
  it("is all zeros before any decision", () => {
    expect(metrics({ alignment: [], proposers: ["A"] })).toMatchObject({
      totalDecisions: 0,
      collapseRatio: 0,
      recentCollapseRatio: 0,
      averageConsensusMargin: 0,
      specialists: [{ specialistId: "A", alignment: 0, totalProposals: 0, winningProposals: 0, winRate: 0 }],
    });
  });

  it("counts who decided, overall and lately, and whose proposals won", () => {
    const unmeasured = decision({ consensusMargin: null, proposals: [proposal("gone", "approve")] });
    const decisions = [
      ...times(15, byPerson()),
      ...times(3, decision()),
      decision({ consensusMargin: 1 }),
      unmeasured,
    ];
    expect(metrics({ decisions })).toEqual({
      machineName: "m",
      totalDecisions: 20,
      humanDecisions: 15,
      aiDecisions: 5,
      collapseRatio: 0.25,
      recentCollapseRatio: 0.5,
      averageConsensusMargin: expect.closeTo(0.85),
      alignmentScores: { A: alignmentScore(10, 11), B: 0 },
      specialists: [
        {
          specialistId: "A",
          alignment: alignmentScore(10, 11),
          totalProposals: 19,
          winningProposals: 4,
          winRate: 4 / 19,
        },
        { specialistId: "B", alignment: 0, totalProposals: 19, winningProposals: 0, winRate: 0 },
        { specialistId: "gone", alignment: 0, totalProposals: 1, winningProposals: 1, winRate: 1 },
      ],
      signals: expect.any(Array),
    });
  });

  it("narrows to one state", () => {
    const result = metrics({ state: "docs", decisions: [decision(), byPerson({ fromState: "docs" })] });
    expect([result.totalDecisions, result.aiDecisions, result.alignmentScores]).toEqual([1, 0, { A: 0 }]);
  });

  const scored = (score: number, total: number) => [
    { specialistId: "A", matchingChoices: score, totalComparisons: total },
  ];
  const moved = { alignmentSnapshot: { A: 0.6 } };
  it.each([
    [{}, []],
    [{ alignment: [] }, ["action COLD_START"]],
    [{ alignment: scored(0, 0) }, ["action COLD_START"]],
    [{ alignment: scored(0, 5) }, ["action COLD_START", "warning LOW_ALIGNMENT"]],
    [{ alignment: scored(3, 3) }, ["warning LOW_ALIGNMENT"]],
    [{ alignment: scored(4, 4) }, []],
    [{ proposers: ["A"] }, ["warning SINGLE_SPECIALIST"]],
    [{ decisions: [decision(), decision({ consensusMargin: 0.59 })] }, ["warning THIN_MARGIN"]],
    [{ decisions: [decision({ consensusMargin: 0.6 }), byPerson()] }, []],
    [{ decisions: [decision({ consensusMargin: 1, threshold: 1 })] }, []],
    [{ decisions: times(9, decision()) }, []],
    [{ decisions: [decision(moved), ...times(9, decision())] }, ["info FULL_COLLAPSE"]],
    [{ decisions: [byPerson(), ...times(9, decision())] }, ["info ALIGNMENT_PLATEAU"]],
    [
      { decisions: [byPerson(moved), decision({ consensusMargin: 0.5 }), ...times(10, decision())] },
      ["info FULL_COLLAPSE", "info ALIGNMENT_PLATEAU"],
    ],
    [{ alignment: [], decisions: times(10, byPerson()) }, ["action COLD_START"]],
  ])("signals case %#", (facts, expected) => {
    const { signals } = metrics(facts);
    expect(signals.map(({ level, code }) => `${level} ${code}`)).toEqual(expected);
    for (const { message } of signals) expect(message).toMatch(/^[A-Z].+\.$/);
  });
});

it("evaluates alignment on the machine's exemplars in which the specialist proposed", () => {
  const exemplar = (proposals: unknown[], machineName = "m"): any => ({
    machineName,
    humanTransitionName: "approve",
    proposals,
  });
  const exemplars = [
    ...times(2, exemplar([proposal("A", "approve"), proposal("B", "reject")])),
    exemplar([proposal("A", "reject")]),
    exemplar([proposal("B", "approve")]),
    exemplar([proposal("A", "approve")], "other"),
  ];
  expect(evaluateAlignment("A", "m", exemplars)).toEqual({
    specialistId: "A",
    machineName: "m",
    totalExemplars: 3,
    matchingDecisions: 2,
    alignmentScore: alignmentScore(2, 3),
  });
});

it("evaluates accuracy against people's decisions only", () => {
  const decisions = [
    byPerson({ proposals: [proposal("A", "approve", { costUSD: 0.25, latencyMsec: 100 })] }),
    ...times(2, byPerson({ proposals: [proposal("A", "fast_track", { costUSD: 0.5, latencyMsec: 400 })] })),
    byPerson({ proposals: [proposal("A", "reject")] }),
    decision(),
  ];
  expect(evaluateAccuracy("A", "m", decisions)).toEqual({
    specialistId: "A",
    machineName: "m",
    totalDecisions: 4,
    transitionMatchRate: 0.25,
    stateMatchRate: 0.75,
    totalCostUSD: 1.25,
    avgLatencyMsec: 300,
  });
});
