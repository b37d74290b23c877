import { Worker } from "node:worker_threads";

const SOURCE = `
  const { parentPort } = require("node:worker_threads");
  const { request } = require("node:http");
  parentPort.on("message", ({ id, url, method, headers, body }) => {
    const began = performance.now();
    const report = (status) => parentPort.postMessage({ id, status, ms: performance.now() - began });
    request(url, { method, headers, agent: false }, (response) => {
      response.on("end", () => report(response.statusCode)).on("error", () => report(0)).resume();
    }).on("error", () => report(0)).end(body);
  });`;

type Answer = { status: number; ms: number };

/** Times requests, each on a new connection, from a thread that the stand-ins cannot hold up. Status 0 is no answer. */
export function startSender() {
  const worker = new Worker(SOURCE, { eval: true, execArgv: [] });
  const waiting: ((answer: Answer) => void)[] = [];
  worker.on("message", ({ id, ...answer }) => waiting[id](answer));
  return {
    post: (url: string, request: object) =>
      new Promise<Answer>((resolve) =>
        worker.postMessage({ id: waiting.push(resolve) - 1, url, ...request }),
      ),
    close: () => worker.terminate(),
  };
}
