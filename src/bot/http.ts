import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { Probot } from "probot";
import type { Metrics } from "./metrics.ts";
import type { Queue } from "./queue.ts";
import type { Workers } from "./workers.ts";

/** GitHub sends no larger payload. A body is read whole before its signature can be checked. */
const MAX_PAYLOAD_BYTES = 25 * 1024 * 1024;
/** Longer than the minute for which load balancers keep an idle connection. */
const KEEP_ALIVE_MS = 75_000;

export async function createHttpServer(
  probot: Probot,
  queue: Queue,
  workers: Workers,
  metrics: Metrics,
): Promise<Server> {
  const webhooks = await probot.getNodeMiddleware();

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const send = (status: number, text: string, type = "text/plain"): void =>
      void response.writeHead(status, { "content-type": type }).end(text);
    const path = request.url?.split("?")[0];

    if (path === "/healthz") {
      const reachable = await queue.size().then(
        () => true,
        () => false,
      );
      return reachable ? send(200, "ok\n") : send(503, "The queue cannot be reached.\n");
    }
    if (path === "/metrics") {
      metrics.queued.set(await queue.size().catch(() => Number.NaN));
      metrics.busy.set(workers.busy());
      return send(200, await metrics.registry.metrics(), metrics.registry.contentType);
    }
    // Probot's set-up flow registers the server's root as the webhook's URL.
    if (request.method !== "POST" || (path !== probot.webhookPath && path !== "/"))
      return send(404, "Not found\n");

    const endTimer = metrics.answerSeconds.startTimer();
    response.on("finish", () => endTimer({ status: response.statusCode }));
    const length = request.headers["content-length"];
    if (length === undefined) return send(411, "A delivery must state its length.\n");
    if (Number(length) > MAX_PAYLOAD_BYTES) return send(413, "GitHub sends no delivery this large.\n");
    request.url = probot.webhookPath;
    await webhooks(request, response);
  }

  return createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) => {
    answer(request, response).catch((error: unknown) => {
      probot.log.warn({ err: error }, "A request could not be answered");
      response.destroy();
    });
  });
}
