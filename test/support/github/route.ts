import { notFound } from "./refusal.ts";
import type { Repo, Staleness } from "./repo.ts";
import type { Site, Token } from "./site.ts";
import type { Pull, Subject } from "./subject.ts";

export type Call = {
  site: Site;
  token: Token;
  /** Set on routes under /repos/:owner/:repo. */
  repo: Repo;
  params: Record<string, any>;
  query: Record<string, string | undefined>;
  body: any;
  url: URL;
  accept: string;
  stale?: Staleness;
};

export class Reply {
  constructor(
    readonly status: number,
    readonly body?: unknown,
    readonly headers: Record<string, string> = {},
  ) {}
}

/** By `METHOD /path`; `:name` takes a segment and `*name` the rest. A plain result is 201 for POST, else 200. */
export type Routes = Record<string, (call: Call) => unknown>;

export function paged<T>({ query, url }: Call, items: T[], wrap = (page: T[]): unknown => page): Reply {
  const size = Math.min(Number(query.per_page) || 30, 100);
  const [page, last] = [Number(query.page) || 1, Math.ceil(items.length / size)];
  const link = (rel: string, to: number) => {
    const target = new URL(url);
    target.searchParams.set("page", `${to}`);
    return `<${target}>; rel="${rel}"`;
  };
  const headers = page < last ? { link: `${link("next", page + 1)}, ${link("last", last)}` } : undefined;
  return new Reply(200, wrap(items.slice((page - 1) * size, page * size)), headers);
}

export const subjectOf = ({ repo, params }: Call): Subject =>
  repo.subjects.get(Number(params.number)) ?? notFound();

export function pullOf(call: Call): Pull {
  const subject = subjectOf(call);
  return subject.kind === "pull" ? subject : notFound();
}

/** Applies a list's `state`, `sort` and `direction`. */
export function listed<T extends Subject>({ query }: Call, subjects: T[]): T[] {
  const { state = "open", sort = "created", direction = "desc" } = query;
  const key = sort === "updated" ? "updatedAt" : "createdAt";
  const found = subjects
    .filter(({ closedAt }) => state === "all" || (state === "closed") === !!closedAt)
    .sort((a, b) => a[key].localeCompare(b[key]));
  return direction === "desc" ? found.reverse() : found;
}
