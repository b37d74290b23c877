// The REST shapes, which webhook payloads share.
import type { Commit } from "./git.ts";
import type { CheckRun, Repo, Status } from "./repo.ts";
import { isBot, type Site } from "./site.ts";
import { type Comment, type Pull, type Review, type Subject, totalsOf, urlOf } from "./subject.ts";

export const userJson = (site: Site, login: string) => ({
  login,
  id: site.userId(login),
  type: isBot(login) ? "Bot" : "User",
});

export const repoJson = (repo: Repo) => ({
  id: repo.id,
  node_id: `R_${repo.id}`,
  name: repo.name,
  full_name: repo.fullName,
  owner: { ...userJson(repo.site, repo.owner), type: "Organization" },
  private: repo.settings.private,
  visibility: repo.settings.private ? "private" : "public",
  fork: false,
  archived: false,
  disabled: false,
  html_url: repo.url,
  default_branch: repo.defaultBranch,
});

export const labelsJson = (repo: Repo, { labels }: Subject) =>
  labels.map((name) => repo.labels.get(name.toLowerCase())!);

const subjectJson = (repo: Repo, subject: Subject) => ({
  id: subject.id,
  number: subject.number,
  title: subject.title,
  body: subject.body || null,
  user: userJson(repo.site, subject.author),
  state: subject.closedAt ? "closed" : "open",
  labels: labelsJson(repo, subject),
  html_url: urlOf(repo, subject),
  created_at: subject.createdAt,
  updated_at: subject.updatedAt,
  closed_at: subject.closedAt,
});

export const issueJson = (repo: Repo, subject: Subject) => ({
  ...subjectJson(repo, subject),
  state_reason: subject.stateReason,
  comments: subject.comments.length,
  ...(subject.kind === "pull" && { draft: subject.draft, pull_request: { html_url: urlOf(repo, subject) } }),
});

export function headRepoJson(repo: Repo, { fork, author }: Pull) {
  if (!fork) return repoJson(repo);
  const owner = userJson(repo.site, author);
  return { ...repoJson(repo), id: 900_000 + owner.id, fork, full_name: `${author}/${repo.name}`, owner };
}

/** What a list gives: no counts and no `merged`. */
export const pullSummaryJson = (repo: Repo, pull: Pull) => ({
  ...subjectJson(repo, pull),
  draft: pull.draft,
  merged_at: pull.merge && pull.closedAt,
  merge_commit_sha: pull.merge?.sha ?? null,
  head: { ref: pull.headRef, sha: pull.head, repo: headRepoJson(repo, pull) },
  base: { ref: pull.baseRef, sha: pull.base, repo: repoJson(repo) },
  requested_reviewers: pull.requested.users.map((login) => userJson(repo.site, login)),
  requested_teams: pull.requested.teams.map((slug) => ({ slug })),
});

export function pullJson(repo: Repo, pull: Pull) {
  const { files, ...lines } = totalsOf(repo, pull);
  const merged_by = pull.merge && userJson(repo.site, pull.merge.by);
  return { ...pullSummaryJson(repo, pull), ...lines, changed_files: files, merged: !!pull.merge, merged_by };
}

export const commentJson = (repo: Repo, subject: Subject, comment: Comment) => ({
  id: comment.id,
  node_id: `IC_${comment.id}`,
  body: comment.body,
  user: userJson(repo.site, comment.author),
  html_url: `${urlOf(repo, subject)}#issuecomment-${comment.id}`,
  created_at: comment.createdAt,
  updated_at: comment.editedAt ?? comment.createdAt,
});

export const reviewJson = (repo: Repo, pull: Pull, review: Review) => ({
  id: review.id,
  node_id: `PRR_${review.id}`,
  user: userJson(repo.site, review.author),
  state: review.state,
  body: review.body,
  commit_id: review.commit,
  submitted_at: review.submittedAt,
  html_url: `${urlOf(repo, pull)}#pullrequestreview-${review.id}`,
});

export const statusJson = (repo: Repo, status: Status) => ({
  ...status,
  creator: userJson(repo.site, status.creator),
  updated_at: status.created_at,
});

export const checkRunJson = (repo: Repo, { annotations, actions: _, ...run }: CheckRun) => ({
  ...run,
  output: { ...run.output, annotations_count: annotations.length },
  html_url: `${repo.url}/runs/${run.id}`,
  pull_requests: linkedPullsJson(repo, run.head_sha),
});

/** GitHub leaves pull requests from forks out of this list. */
export const linkedPullsJson = (repo: Repo, sha: string) =>
  [...repo.subjects.values()].flatMap((pull) =>
    pull.kind === "pull" && pull.head === sha && !pull.fork && !pull.closedAt
      ? [
          {
            number: pull.number,
            head: { ref: pull.headRef, sha },
            base: { ref: pull.baseRef, sha: pull.base },
          },
        ]
      : [],
  );

export function gitCommitJson({ sha, tree, parents, message, author, date }: Commit) {
  const person = { name: author, email: `${author}@example.com`, date };
  const links = parents.map((parent) => ({ sha: parent }));
  return { sha, message, tree: { sha: tree }, parents: links, author: person, committer: person };
}

export function commitJson(commit: Commit) {
  const { sha, parents, ...rest } = gitCommitJson(commit);
  return { sha, parents, commit: rest };
}
