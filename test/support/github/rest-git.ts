import { changedFiles } from "./changes.ts";
import { type Edits, type Entry, FILE, FOLDER, type Git, typeOf } from "./git.ts";
import { commitJson, gitCommitJson } from "./json.ts";
import { expectOneOf, expectText, expectValid, notFound, refuse } from "./refusal.ts";
import { type Call, paged, Reply, type Routes } from "./route.ts";

const MAX_BLOB_BYTES = 40 * 2 ** 20;
const MAX_TREE_ENTRIES = 100_000;
const MAX_CONTENTS_BYTES = 2 ** 20;
const MAX_CONTENTS_ENTRIES = 1_000;
const MAX_COMPARE_FILES = 300;
const MAX_COMPARE_COMMITS = 250;

export const isValidPath = (path: string) =>
  path.split("/").every((name) => !["", ".", "..", ".git"].includes(name));
const isValidRef = (ref: string) =>
  /^refs\/[^/]+\/./.test(ref) && !/[\s~^:?*[\\]|\.\.|\/\/|\/\.|@\{|[/.]$|\.lock$/.test(ref);
const base64 = (bytes: Buffer) => bytes.toString("base64").replace(/.{1,60}/g, "$&\n");
const refJson = (ref: string, sha: string) => ({ ref, object: { type: "commit", sha } });

function treeJson(git: Git, sha: string, recursive = false) {
  const entries = [...(recursive ? git.walk(sha) : git.trees.get(sha)!)];
  const tree = entries.slice(0, MAX_TREE_ENTRIES).map(([path, entry]) => ({
    path,
    ...entry,
    type: typeOf(entry),
    size: git.blobs.get(entry.sha)?.length,
  }));
  return { sha, tree, truncated: entries.length > tree.length };
}

function treeEdit(git: Git, base: string, { path, mode, sha, content }: any): Edits[number] {
  expectText(path, "tree.path");
  if (!isValidPath(path)) refuse(422, "tree.path contains a malformed path component");
  expectOneOf(mode, "tree.mode", [FILE, "100755", FOLDER, "160000", "120000"]);
  if ((sha === undefined) === (content === undefined))
    refuse(422, "Must supply either tree.sha or tree.content");
  if (sha === null) return git.entryAt(base, path) ? [path, null] : refuse(422, "GitRPC::BadObjectState");
  if (sha === undefined) return [path, { mode, sha: git.putBlob(content) }];
  const known = mode === "160000" || (mode === FOLDER ? git.trees : git.blobs).has(sha);
  return known
    ? [path, { mode, sha }]
    : refuse(422, `tree.sha ${sha} is not a valid ${typeOf({ mode, sha })}`);
}

function contents({ repo, params: { path = "" }, query: { ref = "HEAD" }, accept, stale }: Call) {
  const { git } = repo;
  const commit = repo.resolve(ref, stale) ?? notFound(`No commit found for the ref ${ref}`);
  const entry = git.entryAt(commit, path) ?? notFound();
  const item = (at: string, { mode, sha }: Entry) => {
    const size = git.blobs.get(sha)?.length ?? 0;
    return { type: mode === FOLDER ? "dir" : "file", name: at.split("/").at(-1), path: at, sha, size };
  };
  if (entry.mode === FOLDER) {
    const children = [...git.trees.get(entry.sha)!].slice(0, MAX_CONTENTS_ENTRIES);
    return children.map(([name, child]) => item(path ? `${path}/${name}` : name, child));
  }
  const bytes = git.blobs.get(entry.sha)!;
  if (accept.includes("raw")) return bytes;
  const small = bytes.length <= MAX_CONTENTS_BYTES;
  return { ...item(path, entry), encoding: small ? "base64" : "none", content: small ? base64(bytes) : "" };
}

function compare({ repo, params, query, stale, accept }: Call) {
  if (/diff|patch/.test(accept)) throw new Error("The diff media type is not modelled.");
  const [base, head] = params.range.split("...").map((name: string) => repo.resolve(name, stale));
  if (!base || !head) notFound();
  const { git } = repo;
  const common = git.mergeBase(base, head) ?? notFound(`No common ancestor between ${base} and ${head}.`);
  const [ahead, behind] = [git.between(base, head), git.between(head, base).length];
  const [page, size] = [Number(query.page) || 1, Number(query.per_page) || MAX_COMPARE_COMMITS];
  return {
    status: ahead.length ? (behind ? "diverged" : "ahead") : behind ? "behind" : "identical",
    ahead_by: ahead.length,
    behind_by: behind,
    total_commits: ahead.length,
    base_commit: commitJson(git.commits.get(base)!),
    merge_base_commit: commitJson(git.commits.get(common)!),
    commits: ahead.slice((page - 1) * size, page * size).map(commitJson),
    ...(page === 1 && { files: changedFiles(git, base, head).slice(0, MAX_COMPARE_FILES) }),
  };
}

function readRef({ repo, params, stale }: Call) {
  return refJson(`refs/${params.ref}`, repo.ref(`refs/${params.ref}`, stale) ?? notFound());
}

export const gitRoutes: Routes = {
  "GET /git/blobs/:sha": ({ repo, params: { sha }, accept }) => {
    const bytes = repo.git.blobs.get(sha) ?? notFound();
    return accept.includes("raw")
      ? bytes
      : { sha, size: bytes.length, encoding: "base64", content: base64(bytes) };
  },
  "POST /git/blobs": ({ repo, body }) => {
    expectValid(typeof body.content === "string", `"content" wasn't supplied.`);
    const bytes = Buffer.from(body.content, body.encoding === "base64" ? "base64" : "utf8");
    if (bytes.length > MAX_BLOB_BYTES) refuse(422, "Sorry, your input was too large to process.");
    return { sha: repo.git.putBlob(bytes) };
  },
  "GET /git/trees/*name": ({ repo, params, query, stale }) => {
    const [name, path = ""] = params.name.split(":");
    const sha = repo.git.entryAt(repo.resolve(name, stale) ?? name, path)?.sha ?? "";
    return repo.git.trees.has(sha) ? treeJson(repo.git, sha, "recursive" in query) : notFound();
  },
  "POST /git/trees": ({ repo: { git }, body }) => {
    if (!Array.isArray(body.tree) || !body.tree.length) refuse(422, "Invalid tree info");
    const base = git.treeOf(body.base_tree ?? git.emptyTree);
    if (!git.trees.has(base)) refuse(422, "base_tree is not a valid tree oid");
    const edits = body.tree.map((entry: unknown) => treeEdit(git, base, entry));
    return treeJson(git, git.editTree(base, edits));
  },
  "GET /git/commits/:sha": ({ repo, params }) =>
    gitCommitJson(repo.git.commits.get(params.sha) ?? notFound()),
  "POST /git/commits": ({ repo, token, body: { message, tree, parents = [] } }) => {
    expectText(message, "message");
    if (!repo.git.trees.has(tree)) refuse(422, "Tree SHA does not exist");
    if (!parents.every((sha: string) => repo.git.commits.has(sha))) {
      refuse(422, "Parent SHA does not exist or is not a commit object");
    }
    return gitCommitJson(repo.git.commits.get(repo.commit(parents, tree, token.login, message))!);
  },
  "GET /git/ref/*ref": readRef,
  "GET /git/refs/*ref": readRef,
  "POST /git/refs": ({ repo, body: { ref, sha } }) => {
    if (!isValidRef(ref)) refuse(422, `${ref} is not a valid ref name.`);
    if (!repo.git.commits.has(sha)) refuse(422, "Object does not exist");
    if (repo.ref(ref)) refuse(422, "Reference already exists");
    if (repo.refNames().some((name) => name.startsWith(`${ref}/`) || ref.startsWith(`${name}/`))) {
      refuse(422, "Reference update failed");
    }
    repo.setRef(ref, sha);
    return refJson(ref, sha);
  },
  "PATCH /git/refs/*ref": ({ repo, params, body: { sha, force } }) => {
    const ref = `refs/${params.ref}`;
    const old = repo.ref(ref) ?? refuse(422, "Reference does not exist");
    if (!repo.git.commits.has(sha)) refuse(422, "Object does not exist");
    if (!force && !repo.git.isAncestor(old, sha)) refuse(422, "Update is not a fast forward");
    repo.setRef(ref, sha);
    return refJson(ref, sha);
  },
  "DELETE /git/refs/*ref": ({ repo, params }) => {
    if (!repo.ref(`refs/${params.ref}`)) refuse(422, "Reference does not exist");
    repo.setRef(`refs/${params.ref}`, undefined);
    return new Reply(204);
  },
  "GET /branches/*name": ({ repo, params: { name }, stale }) => {
    const sha = repo.ref(`refs/heads/${name}`, stale) ?? notFound("Branch not found");
    const isProtected = name === repo.defaultBranch && repo.settings.requiredChecks.length > 0;
    return { name, commit: commitJson(repo.git.commits.get(sha)!), protected: isProtected };
  },
  "GET /commits": (call) => {
    const sha = call.repo.resolve(call.query.sha ?? "HEAD", call.stale) ?? notFound();
    return paged(call, call.repo.git.history(sha), (page) => page.map(commitJson));
  },
  "GET /commits/:ref": ({ repo, params: { ref }, stale }) => {
    const sha = repo.resolve(ref, stale) ?? refuse(422, `No commit found for SHA: ${ref}`);
    return commitJson(repo.git.commits.get(sha)!);
  },
  "GET /contents": contents,
  "GET /contents/*path": contents,
  "GET /compare/*range": compare,
};
