import { setTimeout as realSleep } from "node:timers/promises";
import { Octokit } from "@octokit/core";
import type * as z from "zod";
import { createBatcher, GraphqlBody, type ReadField } from "./batch.ts";
import { Misconnected, Refusal } from "./failure.ts";
import { type Clock, createSteadyPacer, type Pacer } from "./pace.ts";
import { parseAnswer } from "./reply.ts";
import { createTransport, type Effect, type RequestFunction, type Transport } from "./transport.ts";

type Credentials =
  | { token: string; fetch?: typeof fetch }
  /** Asked before each request, for tokens that expire. */
  | { auth: () => string | Promise<string>; fetch?: typeof fetch }
  /** An existing client's `request`. Turn its throttling plugin off, or it will space every query by a second. */
  | { request: RequestFunction & { endpoint?: { DEFAULTS: { baseUrl: string } } } };

export type ApiOptions = Credentials &
  Partial<Clock> & {
    owner: string;
    repo: string;
    apiUrl?: string;
    graphqlUrl?: string;
    /** "burst" is for one short run, and adds no spacing. "steady" keeps a long one inside GitHub's limits. */
    pace: "burst" | "steady";
    timeoutMs?: number;
  };

type Values = Record<string, unknown>;

/** One repository on GitHub. Every call may throw `Refusal`, `Interrupted` or `RateLimited`. */
export interface Api {
  owner: string;
  repo: string;
  /** Fields that are asked for in the same turn of the event loop share a request. */
  read: ReadField;
  /** Gives the mutation's `data`. It is never repeated. */
  mutate<T>(mutation: string, variables: Values, schema: z.ZodType<T>): Promise<T>;
  /** `route` is as in Octokit, with `{owner}` and `{repo}` filled in. All but GET are taken as writes not to repeat. */
  rest<T>(route: string, parameters: Values, schema: z.ZodType<T>, effect?: Effect): Promise<T>;
  sleep: Clock["sleep"];
  /** `remaining` is the lower of the REST and GraphQL budgets, and Infinity until GitHub has named one. */
  usage: Transport["usage"];
}

/** GitHub itself gives up on a request after ten seconds. */
const TIMEOUT_MS = 20_000;

export function createApi(options: ApiOptions): Api {
  const { owner, repo, now = Date.now, sleep = realSleep, timeoutMs = TIMEOUT_MS } = options;
  const clientUrl = "request" in options ? options.request.endpoint?.DEFAULTS.baseUrl : undefined;
  const baseUrl = (options.apiUrl || clientUrl || "https://api.github.com").replace(/\/+$/, "");
  // On GitHub Enterprise Server, REST is under /api/v3 and GraphQL at /api/graphql.
  const graphql = `POST ${options.graphqlUrl || `${baseUrl.replace(/\/api\/v3$/, "/api")}/graphql`}`;
  const pace: Pacer = options.pace === "steady" ? createSteadyPacer({ now, sleep }) : (write) => write();
  const { send, usage } = createTransport(requestFunction(options, baseUrl), { now, sleep }, pace, timeoutMs);

  return {
    owner,
    repo,
    sleep,
    usage,

    read: createBatcher(owner, repo, (query, variables, heavy) =>
      send(`a read of ${owner}/${repo}`, graphql, { query, variables }, heavy ? "heavy read" : "read"),
    ),

    async mutate(query, variables, schema) {
      const what = `a write to ${owner}/${repo}`;
      const reply = await send(what, graphql, { query, variables }, "write");
      const { data, errors } = parseAnswer(what, GraphqlBody, reply.data);
      if (errors[0]) throw new Refusal(what, errors[0].type, errors[0].message);
      return parseAnswer(what, schema, data);
    },

    async rest(route, parameters, schema, effect = route.startsWith("GET ") ? "read" : "write") {
      const all: Values = { ...(route.includes("{repo}") && { owner, repo }), ...parameters };
      const what = route.replace(/\{(\w+)\}/g, (_, name: string) => String(all[name]));
      // A URL takes "." and ".." as steps, even when they are encoded, and so would name something else.
      if (
        Object.entries(all).some(
          ([name, value]) => (value === "." || value === "..") && route.includes(`{${name}}`),
        )
      ) {
        throw new Refusal(what, 400, 'The names "." and ".." cannot be used');
      }
      return parseAnswer(what, schema, (await send(what, route, all, effect)).data);
    },
  };
}

function requestFunction(credentials: Credentials, baseUrl: string): RequestFunction {
  if ("request" in credentials) {
    return (route, parameters) => credentials.request(route, { baseUrl, ...parameters });
  }
  const { request } = new Octokit({
    baseUrl,
    userAgent: "dial-review",
    request: { fetch: credentials.fetch },
  });
  return async (route, parameters) => {
    const token = ("token" in credentials ? credentials.token : await credentials.auth()).trim();
    // `fetch` would quote a bad header, secret and all, in its error.
    if (!/^[!-~]+$/.test(token)) {
      throw new Misconnected(
        "The GitHub token is empty, or has spaces or odd characters in it. Copy it again.",
      );
    }
    return request(route, { ...parameters, headers: { authorization: `token ${token}` } });
  };
}
