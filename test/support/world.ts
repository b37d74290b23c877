import { setMaxListeners } from "node:events";
import { expect, onTestFinished } from "vitest";
import { type ActionOptions, runAction } from "./action.ts";
import type { Files } from "./github/repo.ts";
import type { Settings } from "./github/site.ts";
import { startGitHub, type WebhookEvent } from "./github.ts";
import { type Script, startModel } from "./model.ts";

type Options = Partial<Settings> & { files?: Files; reply?: Script };

/** Both stand-ins for the current test, with `files` on the default branch. They close when it ends. */
export async function startWorld({ files, reply, ...settings }: Options = {}) {
  const [github, model] = await Promise.all([startGitHub(settings), startModel(reply)]);
  const ended = new AbortController();
  setMaxListeners(0, ended.signal);
  onTestFinished(async () => {
    ended.abort();
    await Promise.all([github.close(), model.close()]);
    expect(github.gaps).toEqual([]);
  });
  if (files) github.repo.setFiles(files);
  const run = (event: WebhookEvent, options?: ActionOptions) =>
    runAction({ github, model }, event, { signal: ended.signal, ...options });
  return { github, repo: github.repo, model, run };
}
