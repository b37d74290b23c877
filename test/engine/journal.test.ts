import { expect, it } from "vitest";
import { entrySchema } from "../../src/engine/journal.ts";
import { applyTrustEvent } from "../../src/trust/trust.ts";
import { earned, proposal, story } from "./story.ts";

it("logs enough to rebuild trust", () => {
  const s = story({ trust: earned() }).run().say("ann", "reject").push().run();
  s.say("ann 2", "approve").say("bob", "reject").dismiss("bob");
  const events = s.logged("trust").map(({ event }) => event);
  expect(new Set(events.map(({ kind }) => kind))).toEqual(new Set(["overturn", "evidence", "retraction"]));
  expect(events.reduce(applyTrustEvent, earned())).toEqual(s.progress.trust);
});

it("stores a reply whole", () => {
  const findings = [
    {
      path: "a.ts",
      line: 3,
      message: "Off by one.",
      severity: "blocking",
      suggestion: "i < n",
      anchor: "f0",
    },
  ];
  const A = proposal("reject", { findings, metaJson: { area: "bounds" } });
  expect(story().with({ replies: { A } }).run().round.answers[0]?.reply).toEqual(A);
});

it("keeps a call's figures and drops anything else, since the journal can be public", () => {
  const call = {
    id: "1",
    specialist: "A",
    model: "m",
    provider: "example.com",
    promptDigest: "d",
    latencyMsec: 9,
  };
  const entry = { kind: "call", at: "2026-01-01T00:00:00.000Z", call };
  expect(entrySchema.parse({ ...entry, call: { ...call, prompt: "private" } })).toEqual(entry);
});
