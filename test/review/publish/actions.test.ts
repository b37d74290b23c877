import { expect, test } from "vitest";
import { commentOn, EAGER, openDesk } from "../../support/desk.ts";

function withActions(approved: object, rejected: object = {}, more = {}) {
  const states = { approved: { github: approved }, changes_requested: { github: rejected } };
  const desk = openDesk({ machine: { states, ...more } });
  desk.repo.settings.actionsMayApprove = true;
  return desk;
}
const ourReviews = (pull) =>
  pull
    .reviews()
    .filter(({ author }) => author.endsWith("[bot]"))
    .map(({ state }) => state);
const merges = (desk) => desk.github.requests.filter(({ path }) => path.endsWith("/merge"));

/** A run that dies just after GitHub has taken the matching write. */
async function crashAfter(desk, pull, write: RegExp) {
  let dead = false;
  const revive = desk.github.intercept(({ method, path }) => {
    if (dead) return { kind: "drop-request" };
    dead = write.test(`${method} ${path}`);
    return dead ? { kind: "drop-reply" } : undefined;
  });
  await expect(desk.look(pull)).rejects.toThrow();
  revive();
}

test("labels follow the state, and other labels are left alone", async () => {
  const desk = withActions({ labels: ["ok"] }, { labels: ["not ok"] });
  const pull = await desk.open({ labels: ["mine"] });
  await desk.say(pull, "/dial approve");
  expect(pull.labels()).toEqual(["mine", "ok"]);
  await desk.say(pull, "/dial request_changes");
  expect(pull.labels()).toEqual(["mine", "not ok"]);
  pull.push();
  await desk.look(pull);
  expect(pull.labels()).toEqual(["mine"]);
});

test("reviewers are requested once, without the author, even where a team is refused", async () => {
  const desk = withActions({}, { requestReviewers: { users: ["@writer", "Author"], teams: ["octo/core"] } });
  const pull = await desk.open();
  await desk.say(pull, "/dial request_changes");
  expect(pull.data.requested).toEqual({ users: ["writer"], teams: [] });
  expect(commentOn(pull)).toContain("Teams need a token");
  pull.data.requested.users = [];
  expect(await desk.writesOf(() => desk.look(pull))).toEqual([]);
});

test("a review is withdrawn when its state is left, and outlives a rebase", async () => {
  const desk = withActions({ review: "approve" }, { review: "request_changes" });
  const pull = await desk.open();
  await desk.say(pull, "/dial approve");
  desk.repo.setFiles({ "other.txt": "1\n" });
  pull.rebase();
  await desk.look(pull);
  expect(ourReviews(pull)).toEqual(["APPROVED"]);
  await desk.say(pull, "/dial request_changes");
  expect(ourReviews(pull)).toEqual(["DISMISSED", "CHANGES_REQUESTED"]);
  pull.push();
  await desk.look(pull);
  expect(ourReviews(pull)).toEqual(["DISMISSED", "DISMISSED"]);
});

test("an approval that a person dismissed is not given again", async () => {
  const desk = withActions({ review: "approve" }, {}, { arbiter: EAGER });
  const pull = await desk.open();
  pull.dismiss(pull.reviews()[0]);
  await desk.look(pull);
  expect(ourReviews(pull)).toEqual(["DISMISSED"]);
});

test("a crash just after approving gives no second approval, and it can still be withdrawn", async () => {
  const desk = withActions({ review: "approve" });
  const pull = await desk.open();
  pull.comment("/dial approve");
  await crashAfter(desk, pull, /POST .*\/reviews/);
  await desk.look(pull);
  expect([ourReviews(pull), pull.gate()?.state]).toEqual([["APPROVED"], "success"]);
  pull.push();
  await desk.look(pull);
  expect(ourReviews(pull)).toEqual(["DISMISSED"]);
});

test("where Actions may not approve, the comment names the setting, and /dial run tries again", async () => {
  const desk = withActions({ review: "approve" }, {}, { arbiter: EAGER });
  desk.repo.settings.actionsMayApprove = false;
  const pull = await desk.open();
  expect(pull.gate()?.state).toBe("success");
  expect(commentOn(pull)).toContain("Allow GitHub Actions to create and approve pull requests");
  expect((await desk.tick()).done).toEqual([]);
  expect(await desk.writesOf(() => desk.tick())).toEqual([]);
  await desk.say(pull, "/dial run");
  expect(commentOn(pull)).toContain("Allow GitHub Actions");

  desk.repo.settings.actionsMayApprove = true;
  await desk.say(pull, "/dial run");
  expect(ourReviews(pull)).toEqual(["APPROVED"]);
  expect(commentOn(pull)).not.toContain("Allow GitHub Actions");
});

test("it merges the reviewed commit once, after its own required gate", async () => {
  const desk = withActions({ merge: "squash", review: "approve" }, {}, { arbiter: EAGER });
  desk.repo.settings.requiredChecks = ["dial/pr-review"];
  const pull = await desk.open();
  await desk.tick();
  expect(pull.state()).toBe("merged");
  expect(merges(desk)).toMatchObject([{ status: 200, body: { sha: pull.head, merge_method: "squash" } }]);
});

test("a refused merge is told, left alone, and tried again when a check ends", async () => {
  const desk = withActions({ merge: true }, {}, { arbiter: EAGER });
  desk.repo.settings.requiredChecks = ["test"];
  const pull = await desk.open();
  expect(commentOn(pull)).toContain("Required status check");
  expect((await desk.tick()).done).toEqual([]);
  expect(await desk.writesOf(() => desk.tick())).toEqual([]);

  pull.setCheck("test", "success");
  await desk.tick();
  expect(merges(desk).map(({ status }) => status)).toEqual([405, 200]);
  expect(commentOn(pull)).not.toContain("Required status check");
});

test("a push that races the merge is not merged", async () => {
  const desk = withActions({ merge: true });
  const pull = await desk.open();
  pull.comment("/dial approve");
  const held = desk.github.pause(/PUT .*\/merge/);
  const running = desk.look(pull);
  await held.reached;
  pull.push();
  held.release();
  await running;
  expect(merges(desk).map(({ status }) => status)).toEqual([409]);
  expect([pull.state(), pull.gate()?.state]).toEqual(["open", "pending"]);
});

test("it does not merge while another machine's gate is not green", async () => {
  const desk = withActions({ merge: true }, {}, { arbiter: EAGER });
  const states = { legal: { transitions: { sign: "signed" } }, signed: {} };
  desk.repo.setFiles({
    ".github/dial/legal.json": { machineName: "legal", initialState: "legal", goalState: "signed", states },
  });
  const pull = await desk.open();
  expect(pull.state()).toBe("open");
  await desk.say(pull, "/dial sign");
  expect(pull.state()).toBe("merged");
});

test.each([false, true])(
  "what it closed stays open once reopened (crash after closing: %s)",
  async (crash) => {
    const desk = withActions({}, { close: true });
    const pull = await desk.open();
    pull.comment("/dial request_changes");
    await (crash ? crashAfter(desk, pull, /PATCH .*\/pulls/) : desk.look(pull));
    expect(pull.state()).toBe("closed");
    pull.reopen();
    await desk.look(pull);
    expect([pull.state(), pull.gate()?.state]).toEqual(["open", "failure"]);
  },
);

test("an issue is labelled and closed, has no gate, and starts again when it is edited", async () => {
  const desk = withActions(
    { labels: ["ok"] },
    { close: true },
    { arbiter: EAGER, github: { subject: "issue" } },
  );
  const issue = desk.repo.openIssue({ body: "It crashes." });
  const writes = await desk.writesOf(() => desk.tick());
  expect(issue.labels()).toEqual(["ok"]);
  expect(writes.join()).not.toMatch(/statuses|check-runs/);
  expect(await desk.look(desk.repo.openPull())).toBeUndefined();

  desk.vote = (_, { context }) => (context.includes("Buy now") ? "request_changes" : "approve");
  issue.edit({ body: "Buy now" });
  await desk.tick();
  expect([issue.labels(), issue.state()]).toEqual([[], "closed"]);
});
