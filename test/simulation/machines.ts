import type { History } from "./history.ts";

export const MACHINE = "pr-review";
export const PANEL = ["first", "second"];
export const MAX_DISAGREEMENT = 0.5;
export const LABELS: Record<string, string> = { approved: "dial: yes", changes_requested: "dial: no" };

export const acts = (kind: History["machine"]) => kind === "reviewing" || kind === "merging";

export function machineOf(kind: History["machine"]) {
  const actions = (state: string, review: string) => acts(kind) && { labels: [LABELS[state]], review };
  return {
    machineName: MACHINE,
    initialState: "review",
    goalState: "approved",
    github: { guidelines: [] },
    specialists: [
      ...PANEL.map((specialistId) => ({ role: "proposer", specialistId, modelId: "default" })),
      {
        role: "arbiter",
        specialistId: "arbiter",
        strategyFnName: "earnedTrust",
        maxDisagreement: MAX_DISAGREEMENT,
        spotCheckRate: 0.2,
      },
    ],
    states: {
      review: {
        prompt: "Should this be merged?",
        transitions: {
          approve: {
            target: "approved",
            onReview: "approved",
            ...(kind === "checked" && { requires: { checks: ["test"] } }),
          },
          request_changes: { target: "changes_requested", onReview: "changes_requested" },
        },
      },
      approved: {
        github: { gate: "success", ...actions("approved", "approve"), merge: kind === "merging" },
      },
      changes_requested: { github: { gate: "failure", ...actions("changes_requested", "request_changes") } },
    },
  };
}
