import { event, type WebhookEvent } from "./events.ts";
import { commentJson, issueJson, pullJson } from "./json.ts";
import type { Repo } from "./repo.ts";
import { isBot } from "./site.ts";
import * as subjects from "./subject.ts";

export type By = { by?: string };
/** The event that also names the comment or review it made. */
export type Made = WebhookEvent & { id: number };

/** People take time, so each step has seconds of its own. */
export function step<T>({ site }: Repo, act: () => T): T {
  site.advance(site.settings.pace);
  const result = act();
  site.advance(site.settings.pace);
  return result;
}

/** What people do to an issue or a pull request, and what they see on it. */
export class IssueStory<S extends subjects.Subject = subjects.Issue> {
  readonly number: number;
  readonly opened: WebhookEvent;

  constructor(
    protected readonly repo: Repo,
    /** The live state, for whatever has no inspector. */
    readonly data: S,
  ) {
    this.number = data.number;
    this.opened = this.event("opened", data.author);
  }

  /** An event that changes nothing, with the subject as it is now. */
  event(action: string, by = this.data.author, extra = {}): WebhookEvent {
    const { repo, number } = this;
    const seen: subjects.Subject = { ...this.data };
    return seen.kind === "pull"
      ? event(repo, "pull_request", by, () => ({
          action,
          number,
          pull_request: pullJson(repo, seen),
          ...extra,
        }))
      : event(repo, "issues", by, () => ({ action, issue: issueJson(repo, seen), ...extra }));
  }

  /** Does one step; what `act` returns is added to the payload. */
  protected does(action: string, by: string, act: () => unknown): WebhookEvent {
    return step(this.repo, () => this.event(action, by, act() ?? {}));
  }

  private commentEvent(action: string, by: string, comment: subjects.Comment, extra = {}): Made {
    const [repo, subject, seen] = [this.repo, { ...this.data }, { ...comment }];
    const fields = () => ({
      action,
      issue: issueJson(repo, subject),
      comment: commentJson(repo, subject, seen),
    });
    return Object.assign(
      event(repo, "issue_comment", by, () => ({ ...fields(), ...extra })),
      { id: comment.id },
    );
  }

  private commentOf({ id }: { id: number }): subjects.Comment {
    return this.data.comments.find((comment) => comment.id === id)!;
  }

  comment(body: string, { by = "maintainer" }: By = {}): Made {
    return step(this.repo, () =>
      this.commentEvent("created", by, subjects.addComment(this.repo, this.data, by, body)),
    );
  }

  editComment(which: { id: number }, body: string, { by = this.commentOf(which).author }: By = {}): Made {
    const comment = this.commentOf(which);
    const changes = { body: { from: comment.body } };
    step(this.repo, () => subjects.editComment(this.repo, this.data, comment, by, body));
    return this.commentEvent("edited", by, comment, { changes });
  }

  deleteComment(which: { id: number }, { by = "maintainer" }: By = {}): Made {
    const comment = this.commentOf(which);
    step(this.repo, () => subjects.deleteComment(this.repo, this.data, comment));
    return this.commentEvent("deleted", by, comment);
  }

  edit({ by = this.data.author, ...fields }: By & { title?: string; body?: string }): WebhookEvent {
    return this.does("edited", by, () => {
      const keys = Object.keys(fields) as ("title" | "body")[];
      const changes = Object.fromEntries(keys.map((key) => [key, { from: this.data[key] }]));
      const now = subjects.touch(this.repo, this.data);
      const { title, body, createdAt, edits } = this.data;
      if (fields.title !== undefined)
        subjects.record(this.repo, this.data, "RenamedTitleEvent", by, {
          previousTitle: title,
          currentTitle: fields.title,
        });
      if (fields.body !== undefined) {
        if (edits.length === 0) edits.push({ editedAt: createdAt, deletedAt: null, diff: body });
        edits.unshift({ editedAt: now, deletedAt: null, diff: fields.body });
      }
      Object.assign(this.data, fields, "body" in fields && { editedAt: now });
      return { changes };
    });
  }

  label(name: string, { by = "maintainer" }: By = {}): WebhookEvent {
    step(this.repo, () => subjects.addLabels(this.repo, this.data, by, [name]));
    return this.event("labeled", by, { label: { name } });
  }

  unlabel(name: string, { by = "maintainer" }: By = {}): WebhookEvent {
    step(this.repo, () => subjects.removeLabel(this.repo, this.data, by, name));
    return this.event("unlabeled", by, { label: { name } });
  }

  close({ by = "maintainer" }: By = {}): WebhookEvent {
    return this.does("closed", by, () => subjects.setOpen(this.repo, this.data, by, false));
  }

  reopen({ by = "maintainer" }: By = {}): WebhookEvent {
    return this.does("reopened", by, () => subjects.setOpen(this.repo, this.data, by, true));
  }

  state(): "open" | "closed" | "merged" {
    const subject: subjects.Subject = this.data;
    return subject.kind === "pull" && subject.merge ? "merged" : subject.closedAt ? "closed" : "open";
  }

  comments(): subjects.Comment[] {
    return structuredClone(this.data.comments);
  }

  botComments(): subjects.Comment[] {
    return this.comments().filter(({ author }) => isBot(author));
  }

  reactions(comment: { id: number }): string[] {
    return this.commentOf(comment).reactions.map(({ content }) => content);
  }

  labels(): string[] {
    return [...this.data.labels];
  }
}
