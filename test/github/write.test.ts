import { describe, expect, it } from "vitest";
import { Interrupted, SubjectMoved, type Write, WriteRefused } from "../../src/review/forge.ts";
import { connected } from "./connected.ts";

async function withPull() {
  const all = connected();
  const pull = all.repo.openPull({ files: { "a.ts": "one\ntwo\n" } });
  const subject = (await all.forge.subject("1"))!;
  const gate = (gate, description = ""): Write => ({
    kind: "gate",
    commit: pull.head,
    name: "dial/pr-review",
    gate,
    description,
  });
  return { ...all, pull, subject, gate, write: (write: Write) => all.forge.write(subject, write) };
}

const checkRun = (more = {}): Write => ({
  kind: "checkRun",
  name: "DIAL / pr-review / security",
  externalId: "round-1",
  conclusion: "success",
  title: "approve",
  summary: "Fine",
  annotations: [],
  ...more,
});
const annotations = (count: number) =>
  Array.from({ length: count }, (_, n) => ({ path: "a.ts", line: 1, level: "warning", message: `${n}` }));
const approval: Write = { kind: "review", verdict: "approve", body: "", comments: [] };

it("sets the gate, with a description that GitHub accepts", async () => {
  const { write, gate, pull } = await withPull();
  await write(gate("failure", `🎉 ${"é".repeat(200)}`));
  expect(pull.gate()).toMatchObject({ state: "failure", description: `\ufffd ${"é".repeat(137)}…` });
});

it("writes, edits, reacts to and deletes a comment, and does not mind one that is gone", async () => {
  const { write, pull } = await withPull();
  await write({ kind: "comment", body: "😀".repeat(70_000) });
  const comment = pull.comments()[0]!;
  expect(comment.body).toBe(`${"😀".repeat(32_767)}…`);
  const id = `${comment.id}`;
  await write({ kind: "editComment", id, body: "Short" });
  await write({ kind: "react", id, reaction: "confused" });
  expect([pull.comments()[0]!.body, pull.reactions(comment)]).toEqual(["Short", ["confused"]]);
  await write({ kind: "deleteComment", id });
  await write({ kind: "deleteComment", id });
  await write({ kind: "react", id, reaction: "+1" });
  expect(pull.comments()).toEqual([]);
  await expect(write({ kind: "editComment", id, body: "Late" })).rejects.toThrow(/has been deleted/);
});

it("adds and removes labels of any spelling, and does not mind an absent one", async () => {
  const { write, pull } = await withPull();
  const label = "dial: a/b? 50% #1";
  await write({ kind: "addLabels", labels: [label, "kept"] });
  await write({ kind: "removeLabel", label });
  await write({ kind: "removeLabel", label });
  await expect(write({ kind: "removeLabel", label: "." })).rejects.toThrow(WriteRefused);
  expect(pull.labels()).toEqual(["kept"]);
});

it("requests people and teams", async () => {
  const { client, github, repo, pull, subject } = await withPull();
  github.setTeam("octo/core", []);
  const { forge } = client({ token: repo.appToken() });
  await forge.write(subject, { kind: "requestReviewers", users: ["writer"], teams: ["octo/core"] });
  expect(pull.data.requested).toEqual({ users: ["writer"], teams: ["core"] });
});

it("pins a review to the head that was read, and can dismiss it", async () => {
  const { write, pull, subject } = await withPull();
  pull.push();
  await write({
    kind: "review",
    verdict: "request_changes",
    body: "No",
    comments: [{ path: "a.ts", line: 2, body: "Here" }],
  });
  const review = pull.reviews()[0]!;
  expect(review).toMatchObject({
    state: "CHANGES_REQUESTED",
    commit: subject.head,
    comments: [{ line: 2, body: "Here" }],
  });
  await write({ kind: "dismissReview", id: `${review.id}`, message: "Overturned" });
  expect(pull.reviews()[0]!.state).toBe("DISMISSED");
});

it("closes a pull request or an issue", async () => {
  const { forge, write, repo, pull } = await withPull();
  const issue = repo.openIssue();
  await write({ kind: "close" });
  await forge.write((await forge.subject("2"))!, { kind: "close" });
  expect([pull.state(), issue.state()]).toEqual(["closed", "closed"]);
});

describe("check runs", () => {
  it("takes one request, cut to GitHub's limits", async () => {
    const { write, pull, github } = await withPull();
    const actions = Array(4).fill({
      label: "l".repeat(30),
      description: "d".repeat(50),
      identifier: "approve",
    });
    await write(checkRun({ summary: "語".repeat(30_000), annotations: annotations(50), actions }));
    expect(github.writes()).toHaveLength(1);
    expect(pull.checkRuns()).toMatchObject([
      {
        conclusion: "success",
        external_id: "round-1",
        output: { summary: `${"語".repeat(21_844)}…` },
        actions: { length: 3 },
      },
    ]);
  });

  it("sends annotations by the 50, and the external id only with the last", async () => {
    const { write, pull, github } = await withPull();
    const run = checkRun({ annotations: annotations(120) });
    github.fail(({ body }) => body.external_id !== undefined);
    await expect(write(run)).rejects.toThrow(Interrupted);
    await write(run);
    expect(pull.checkRuns()).toMatchObject([
      { status: "in_progress", external_id: "", annotations: { length: 100 } },
      {
        status: "completed",
        external_id: "round-1",
        annotations: annotations(120).map(({ message }) => ({ message })),
      },
    ]);
  });

  it("updates its own run, and replaces another App's", async () => {
    const { write, pull, client, repo, subject } = await withPull();
    await write(checkRun({ conclusion: "failure" }));
    expect(pull.checkRuns()).toMatchObject([{ status: "completed", conclusion: "failure" }]);
    const replaces = `${pull.checkRuns()[0]!.id}`;
    await write(checkRun({ replaces, conclusion: "neutral" }));
    await client({ token: repo.appToken() }).forge.write(subject, checkRun({ replaces }));
    expect(pull.checkRuns().map(({ conclusion }) => conclusion)).toEqual(["neutral", "success"]);
  });
});

describe("merging", () => {
  const merge: Write = { kind: "merge", method: "squash" };

  it("merges only the head that was read", async () => {
    const { write, forge, pull } = await withPull();
    pull.push();
    await expect(write(merge)).rejects.toThrow(SubjectMoved);
    expect(pull.state()).toBe("open");
    await forge.write((await forge.subject("1"))!, merge);
    expect(pull.state()).toBe("merged");
  });

  async function mergeWith(reason: string, ...statuses: string[]) {
    const { client, subject } = await withPull();
    const sent: string[] = [];
    const fetch = async (url, { method, body }) => {
      sent.push(
        `${method} ${url.split("/pulls/1/")[1]} ${body?.includes(subject.head) ? "pinned" : ""}`.trim(),
      );
      if (url.endsWith("/merge")) return Response.json({ message: reason }, { status: 405 });
      return Response.json({
        status: statuses.shift() ?? "pending",
        details: { uuid: "u", message: "A rule failed" },
      });
    };
    return {
      sent,
      error: await client({ fetch })
        .forge.write(subject, merge)
        .catch((error) => error),
    };
  }
  const QUEUE = "Changes must be made through the merge queue";

  it("joins a merge queue", async () => {
    expect(await mergeWith(QUEUE, "pending", "enqueued")).toEqual({
      sent: ["PUT merge pinned", "PUT merge-async pinned", "GET merge-async/u"],
      error: undefined,
    });
  });

  it("reports a queue that refuses, or does not answer", async () => {
    expect((await mergeWith(QUEUE, "pending", "failed")).error).toMatchObject({
      name: "WriteRefused",
      message: expect.stringMatching(/A rule failed/),
    });
    expect((await mergeWith(QUEUE)).error).toBeInstanceOf(Interrupted);
  });

  it.each(["Base branch was modified. Review and try the merge again.", "Merge already in progress"])(
    "takes %j for a race, and not a refusal",
    async (reason) => expect((await mergeWith(reason)).error).toBeInstanceOf(Interrupted),
  );

  it("does not merge a stack", async () => {
    const { sent, error } = await mergeWith("Stacked pull requests cannot be merged with this endpoint");
    expect(sent).toHaveLength(1);
    expect(error).toBeInstanceOf(WriteRefused);
  });
});

describe("a lost reply", () => {
  it("never brings a second comment, review, check run, merge or green gate", async () => {
    const { write, gate, github, repo } = await withPull();
    repo.settings.actionsMayApprove = true;
    github.fail(({ write }) => write, { kind: "drop-reply", status: 502 }, Infinity);
    const writes: Write[] = [
      { kind: "comment", body: "Hi" },
      approval,
      checkRun(),
      gate("success"),
      { kind: "merge", method: "merge" },
    ];
    for (const each of writes) await expect(write(each)).rejects.toThrow(Interrupted);
    expect(github.writes()).toHaveLength(writes.length);
  });

  it("does not keep a gate from turning pending", async () => {
    const { write, gate, github, pull } = await withPull();
    github.fail(/statuses/, { kind: "drop-request" });
    await write(gate("pending"));
    expect(pull.gate()!.state).toBe("pending");
  });
});

describe("a refusal", () => {
  it("names the permission that the token lacks", async () => {
    const { client, github, subject, gate } = await withPull();
    const { forge } = client({ token: github.tokens.readOnly });
    const needs: [Write, string][] = [
      [gate("pending"), "statuses"],
      [checkRun(), "checks"],
      [{ kind: "comment", body: "Hi" }, "pull-requests"],
      [{ kind: "addLabels", labels: ["a"] }, "pull-requests"],
      [{ kind: "merge", method: "merge" }, "contents"],
    ];
    for (const [write, permission] of needs) {
      await expect(forge.write(subject, write)).rejects.toMatchObject({
        name: "WriteRefused",
        message: expect.stringMatching(`Resource not accessible by integration.*"${permission}: write"`),
      });
    }
  });

  it("does not ask for a permission that the token has", async () => {
    const { write, github } = await withPull();
    const cases: [Write, string, RegExp][] = [
      [
        { kind: "addLabels", labels: ["new"] },
        "You do not have permission to create labels on this repository.",
        /"issues: write"/,
      ],
      [
        { kind: "merge", method: "merge" },
        "refusing to allow a GitHub App to create or update workflow `ci.yml` without `workflows` permission",
        /Merge it yourself/,
      ],
    ];
    for (const [each, message, fix] of cases) {
      github.fail((request) => request.write, { kind: "error", status: 403, message });
      await expect(write(each)).rejects.toThrow(fix);
    }
  });

  it("names the setting or the kind of token", async () => {
    const { write, client, github, subject } = await withPull();
    await expect(write(approval)).rejects.toThrow(/Turn on "Allow GitHub Actions to create and approve/);
    const { forge } = client({ token: github.tokens.pat });
    await expect(forge.write(subject, checkRun())).rejects.toThrow(/Use GITHUB_TOKEN or an App's token/);
  });
});
