import { onTestFinished } from "vitest";
import { listen } from "./loopback.ts";

/** A reply that is more than a JSON body with status 200. */
export class Raw {
  constructor(
    readonly status: number,
    readonly body: unknown = "",
    readonly headers: Record<string, string> = {},
  ) {}
}

/**
 * A server for one test that gives these replies in turn, and the last one from then on. A function is given the
 * request's body and the response. It stands for a webhook, or for a provider whose exact bytes matter.
 */
export async function serveReplies(...replies: any[]) {
  const requests: { path: string; headers: any; body: any }[] = [];
  const server = await listen(async (request, text, response) => {
    const body = JSON.parse(text);
    const turn = requests.push({ path: request.url!, headers: request.headers, body });
    const next = replies[Math.min(turn, replies.length) - 1];
    const reply = typeof next === "function" ? await next(body, response) : next;
    if (reply === undefined) return;
    const raw = reply instanceof Raw ? reply : new Raw(200, reply);
    response.writeHead(raw.status, { "content-type": "application/json", ...raw.headers });
    response.end(typeof raw.body === "string" ? raw.body : JSON.stringify(raw.body));
  });
  onTestFinished(server.close);
  return { url: server.url, requests };
}

export function said(content: unknown, usage?: object) {
  const written = typeof content === "string" ? content : JSON.stringify(content);
  return { choices: [{ finish_reason: "stop", message: { role: "assistant", content: written } }], usage };
}

export function toolCall(name: string, args: unknown) {
  const written = typeof args === "string" ? args : JSON.stringify(args);
  return { id: "call_1", type: "function", function: { name, arguments: written } };
}

export function called(name: string, args: unknown = {}, usage?: object, content: string | null = null) {
  const message = { role: "assistant", content, tool_calls: [toolCall(name, args)] };
  return { choices: [{ finish_reason: "tool_calls", message }], usage };
}
