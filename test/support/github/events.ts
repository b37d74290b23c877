import { createHmac, randomUUID } from "node:crypto";
import { createRequire } from "node:module";
import { repoJson, userJson } from "./json.ts";
import type { Repo } from "./repo.ts";

export type WebhookEvent = { name: string; readonly payload: any };

const isRecord = (value: unknown) => typeof value === "object" && value !== null && !Array.isArray(value);

function overlay(base: any, ours: any): any {
  if (!isRecord(base) || !isRecord(ours)) return ours;
  return {
    ...base,
    ...Object.fromEntries(Object.keys(ours).map((key) => [key, overlay(base[key], ours[key])])),
  };
}

function example(name: string, action: unknown): any {
  const all: { name: string; examples: any[] }[] = createRequire(import.meta.url)(
    "@octokit/webhooks-examples",
  );
  const examples = all.find((each) => each.name === name)?.examples ?? [{}];
  const { changes: _, ...found } = structuredClone(
    examples.find((each) => each.action === action) ?? examples[0],
  );
  delete found.issue?.pull_request;
  return found;
}

/** A real payload with our facts laid over it, built when first read. `fields` must read only snapshots. */
export function event(
  repo: Repo,
  name: string,
  sender: string,
  fields: () => Record<string, any>,
): WebhookEvent {
  let payload: any;
  const build = () => {
    const ours = fields();
    return overlay(example(name, ours.action), {
      ...ours,
      repository: repoJson(repo),
      organization: { login: repo.owner },
      installation: { id: repo.installation },
      sender: userJson(repo.site, sender),
    });
  };
  return {
    name,
    get payload() {
      payload ??= build();
      return payload;
    },
  };
}

/** The same event for a workflow that listens to `pull_request_target`. */
export const asTarget = ({ payload }: WebhookEvent): WebhookEvent => ({
  name: "pull_request_target",
  payload,
});

/** The `fetch` options of a signed delivery. Send them twice for a doubled delivery. */
export function delivery({ name, payload }: WebhookEvent, secret: string, id: string = randomUUID()) {
  const body = JSON.stringify(payload);
  const headers = {
    "content-type": "application/json",
    "x-github-event": name,
    "x-github-delivery": id,
    "x-hub-signature-256": `sha256=${createHmac("sha256", secret).update(body).digest("hex")}`,
  };
  return { method: "POST", headers, body };
}
