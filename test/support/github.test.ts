import { Octokit } from "@octokit/core";
import { describe, expect, it, vi } from "vitest";
import { scratchRepo } from "./cli.ts";
import { GitHub, startGitHub } from "./github.ts";

const lines = (count, word = "line") =>
  Array.from({ length: count }, (_, i) => `${word} ${i + 1}\n`).join("");
const manyFiles = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, i) => [`src/${i}.ts`, `${i}\n`]));
const COMMIT = `mutation($input: CreateCommitOnBranchInput!) { createCommitOnBranch(input: $input) { commit { oid } } }`;

function setUp(github = new GitHub()) {
  const as = (auth) => new Octokit({ auth, baseUrl: github.url, request: { fetch: github.fetch } });
  const send = async (route, params = {}, token = github.tokens.actions) => {
    const full = route.replace(" ~", " /repos/octo/demo");
    const reply = await as(token)
      .request(full, params)
      .catch((error) => error.response ?? Promise.reject(error));
    return reply;
  };
  const status = async (...args) => (await send(...args)).status;
  const graphql = async (query, variables, token) =>
    (await send("POST /graphql", { query, variables }, token)).data;
  const read = (fields) => graphql(`{ repository(owner: "octo", name: "demo") { ${fields} } }`);
  const commit = (expectedHeadOid, token) => {
    const branch = { repositoryNameWithOwner: "octo/demo", branchName: "main" };
    const fileChanges = { additions: [{ path: "a/b.json", contents: btoa("{}") }] };
    return graphql(
      COMMIT,
      { input: { branch, expectedHeadOid, message: { headline: "Save" }, fileChanges } },
      token,
    );
  };
  return { github, repo: github.repo, send, status, graphql, read, commit };
}

describe("git", () => {
  it("gives trees the ids that git gives them", () => {
    const files = { "README.md": "# demo\n", "a/b.txt": "x\n", "a.txt": "y", "a-b/c": "" };
    const { repo } = setUp();
    repo.setFiles(files);
    expect(repo.commits()[0].tree).toBe(scratchRepo(files).git("rev-parse", "HEAD^{tree}"));
  });

  it("computes patches and renames, with none for binary or huge files", async () => {
    const { repo, send } = setUp();
    repo.setFiles({ "a.txt": lines(20), "old.txt": lines(5, "kept") });
    const pull = repo.openPull({
      files: {
        "a.txt": lines(20).replace("line 10", "ten"),
        "b.png": Buffer.from([0, 1]),
        "c.txt": lines(30_000),
      },
      renames: { "old.txt": "new.txt" },
    });
    const { data } = await send("GET ~/pulls/1/files");
    expect(data.map((file) => [file.filename, file.status, file.patch?.split("\n")[0]])).toEqual([
      ["a.txt", "modified", "@@ -7,7 +7,7 @@"],
      ["b.png", "added", undefined],
      ["c.txt", "added", undefined],
      ["new.txt", "renamed", undefined],
    ]);
    repo.setFiles({ "other.txt": "moved on\n" });
    pull.rebase();
    expect((await send("GET ~/pulls/1/files")).data).toEqual(data);
  });

  it("cuts a large change short", async () => {
    const { repo, send, status } = setUp();
    const pull = repo.openPull({ files: manyFiles(3_050) });
    expect((await send(`GET ~/compare/main...${pull.head}`)).data.files).toHaveLength(300);
    expect((await send("GET ~/pulls/1/files")).headers.link).toContain("page=100>");
    expect((await send("GET ~/pulls/1/files", { per_page: 100, page: 31 })).data).toEqual([]);
    expect(await status("GET ~/pulls/1", { mediaType: { format: "diff" } })).toBe(406);
  });

  it("refuses a lost race", async () => {
    const { repo, send, commit } = setUp();
    const old = repo.head();
    expect((await commit(old)).data.createCommitOnBranch.commit.oid).toBe(repo.head());
    expect((await commit(old)).errors[0].type).toBe("STALE_DATA");
    expect((await send("PATCH ~/git/refs/heads/main", { sha: old })).data.message).toMatch(
      /not a fast forward/,
    );
    expect((await send("POST ~/git/refs", { ref: "refs/heads/main", sha: old })).data.message).toMatch(
      /exists/,
    );
  });
});

describe("REST", () => {
  const annotation = { path: "a", start_line: 1, end_line: 1, annotation_level: "notice", message: "m" };
  const output = (fields) => ({ name: "n", output: { title: "t", summary: "s", ...fields } });
  const inline = (line) => ({ event: "COMMENT", comments: [{ path: "src/app.ts", line, body: "b" }] });

  it.each([
    ["POST ~/check-runs", output({ summary: "é".repeat(32_767) }), output({ summary: "é".repeat(32_768) })],
    ["POST ~/check-runs", ...[50, 51].map((count) => output({ annotations: Array(count).fill(annotation) }))],
    [
      "POST ~/statuses/{head_sha}",
      ...[140, 141].map((n) => ({ state: "pending", description: "x".repeat(n) })),
    ],
    ["POST ~/issues/1/comments", { body: "x".repeat(65_536) }, { body: "x".repeat(65_537) }],
    ["POST ~/pulls/1/reviews", inline(1), inline(2)],
    ["POST ~/pulls/1/reviews", { event: "REQUEST_CHANGES", body: "b" }, { event: "APPROVE" }],
    ["POST ~/pulls/1/requested_reviewers", { reviewers: ["writer"] }, { reviewers: ["stranger"] }],
  ])("%s accepts up to a limit (%#)", async (route, within, beyond) => {
    const { github, repo, status } = setUp();
    const head_sha = repo.openPull().head;
    expect(await status(route, { head_sha, ...within })).toBeLessThan(300);
    expect(await status(route, { head_sha, ...beyond })).toBe(422);
    expect(await status(route, { head_sha, ...within }, github.tokens.readOnly)).toBe(403);
  });

  it("holds each token to what it may do", async () => {
    const { github, repo, send, status, commit } = setUp();
    const run = { name: "n", head_sha: repo.openPull({ author: "admin" }).head };
    const { id } = (await send("POST ~/check-runs", run)).data;
    github.setTeam("octo/core", ["writer"]);
    github.addRepo("other/demo");
    expect(await status("POST ~/check-runs", run, github.tokens.pat)).toBe(403);
    expect(await status(`PATCH ~/check-runs/${id}`, {}, repo.appToken())).toBe(403);
    expect(await status("POST ~/pulls/1/reviews", { event: "APPROVE" }, github.tokens.pat)).toBe(422);
    expect(await status("GET /orgs/octo/teams/core/memberships/writer")).toBe(404);
    expect(await status("GET /api/v3/orgs/octo/teams/core/memberships/writer", {}, repo.appToken())).toBe(
      200,
    );
    expect(await status("GET /repos/other/demo", {}, repo.appToken())).toBe(404);
    expect(await status("GET ~/pulls", {}, "wrong")).toBe(401);
    expect(await status("GET /app")).toBe(401);
    expect(await status("GET ~/nothing")).toBe(404);
    expect((await commit(repo.head(), github.tokens.readOnly)).errors[0].type).toBe("FORBIDDEN");
  });

  it("merges only the named head, and only once", async () => {
    const { repo, status } = setUp();
    const pull = repo.openPull();
    const old = pull.head;
    pull.push();
    repo.settings.requiredChecks = ["test"];
    expect(await status("PUT ~/pulls/1/merge", { sha: old })).toBe(409);
    expect(await status("PUT ~/pulls/1/merge", { sha: pull.head })).toBe(405);
    pull.setCheck("test", "neutral");
    expect(await status("PUT ~/pulls/1/merge", { sha: pull.head })).toBe(200);
    expect(await status("PUT ~/pulls/1/merge", { sha: pull.head })).toBe(405);
    expect(repo.files()).toHaveProperty(["src/app.ts"]);
  });
});

describe("GraphQL", () => {
  it("tells a pull request's story", async () => {
    const { repo, read } = setUp();
    const pull = repo.openPull({ dependabot: true });
    const [, second] = ["one", "two"].map((body) => pull.comment(body));
    pull.dismiss(pull.review("approved"));
    pull.setCheck("test", "success");
    pull.setStatus("lint", "pending");
    pull.close();
    const { data } = await read(`pullRequest(number: 1) {
      state author { __typename login }
      comments(last: 1) { nodes { databaseId } pageInfo { hasPreviousPage } }
      timelineItems(first: 9, itemTypes: [REVIEW_DISMISSED_EVENT]) {
        nodes { ... on ReviewDismissedEvent { previousReviewState review { state commit { oid } } } } }
      commits(last: 1) { nodes { commit { statusCheckRollup { state contexts { totalCount } } } } } }`);
    expect(data.repository.pullRequest).toEqual({
      state: "CLOSED",
      author: { __typename: "Bot", login: "dependabot" },
      comments: { nodes: [{ databaseId: second.id }], pageInfo: { hasPreviousPage: true } },
      timelineItems: {
        nodes: [
          { previousReviewState: "APPROVED", review: { state: "DISMISSED", commit: { oid: pull.head } } },
        ],
      },
      commits: {
        nodes: [{ commit: { statusCheckRollup: { state: "PENDING", contexts: { totalCount: 2 } } } }],
      },
    });
  });

  it("pages by cursor while the list changes", async () => {
    const { repo, read } = setUp();
    const pulls = [1, 2, 3].map(() => repo.openPull());
    const page = async (after) =>
      (
        await read(`pullRequests(first: 2, after: ${after}, states: OPEN, orderBy: {field: UPDATED_AT, direction: DESC}) {
          nodes { number } pageInfo { endCursor } }`)
      ).data.repository.pullRequests;
    const first = await page(null);
    pulls[2].close();
    expect(first.nodes).toEqual([{ number: 3 }, { number: 2 }]);
    expect((await page(`"${first.pageInfo.endCursor}"`)).nodes).toEqual([{ number: 1 }]);
  });

  it.each([
    ["nonsense", /Cannot query field/],
    ["issues { nodes { id } }", /must provide a `first` or `last`/],
    ["issues(first: 101) { nodes { id } }", /exceeds the limit of 100/],
    ["pullRequest(number: 9) { id }", /Could not resolve to a PullRequest/],
    [
      "pullRequests(first: 100) { nodes { reviews(first: 100) { nodes { comments(first: 100) { totalCount } } } } }",
      /maximum limit of 500,000/,
    ],
  ])("refuses %s", async (fields, message) => {
    expect((await setUp().read(fields)).errors[0].message).toMatch(message);
  });

  it("truncates long text", async () => {
    const { repo, read } = setUp();
    repo.setFiles({ big: "x".repeat(512_001) });
    const { data } = await read(`object(expression: "HEAD:big") { ... on Blob { text isTruncated } }`);
    expect([data.repository.object.text.length, data.repository.object.isTruncated]).toEqual([512_000, true]);
  });

  it("is loud about a field that it does not model", async () => {
    const { github, read } = setUp();
    const logged = vi.spyOn(console, "error").mockImplementation(() => {});
    expect((await read("description")).message).toMatch(/Repository.description is not modelled/);
    expect(github.gaps).toHaveLength(1);
    logged.mockRestore();
  });
});

describe("faults", () => {
  it("serves a stale ref, and holds a request until released", async () => {
    const { github, repo, send } = setUp();
    const old = repo.head();
    repo.setFiles({ a: "a" });
    github.fail(/git\/ref/, { kind: "stale", branch: "main" });
    expect((await send("GET ~/git/ref/heads/main")).data.object.sha).toBe(old);
    const held = github.pause(/git\/ref/);
    const reply = send("GET ~/git/ref/heads/main");
    await held.reached;
    repo.setFiles({ b: "b" });
    held.release();
    expect((await reply).data.object.sha).toBe(repo.head());
  });

  it("applies a write whose reply is lost on the socket", async () => {
    const github = await startGitHub();
    const pull = github.repo.openPull();
    github.fail(/POST/, { kind: "drop-reply" });
    const client = new Octokit({ auth: github.tokens.actions, baseUrl: github.url });
    await expect(client.request("POST /repos/octo/demo/issues/1/comments", { body: "hi" })).rejects.toThrow();
    await github.close();
    expect(pull.botComments()).toHaveLength(1);
    expect(github.writes()).toMatchObject([{ status: 0 }]);
  });

  it("limits the hourly rate", async () => {
    const { github, status } = setUp(new GitHub({ hourlyLimit: 1 }));
    expect([await status("GET ~/pulls"), await status("GET ~/pulls")]).toEqual([200, 403]);
    github.advance(3_600_000);
    expect(await status("GET ~/pulls")).toBe(200);
  });
});

it("builds each event from the moment it happened", () => {
  const { repo } = setUp();
  const pull = repo.openPull({ fork: true });
  const first = pull.head;
  expect(pull.push().payload).toMatchObject({ action: "synchronize", before: first, after: pull.head });
  expect(pull.opened.payload.pull_request.head).toMatchObject({ sha: first, repo: { fork: true } });
  expect(pull.comment("hi").payload.issue).toHaveProperty("pull_request");
  expect(repo.openIssue().comment("hi").payload.issue).not.toHaveProperty("pull_request");
  expect(pull.workflowRun().payload.workflow_run).toMatchObject({ head_sha: pull.head, pull_requests: [] });
  expect(pull.enqueue().payload.merge_group.head_ref).toContain("/main/pr-1-");
});
