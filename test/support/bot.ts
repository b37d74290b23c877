import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { startCli } from "./cli.ts";
import { delivery, type GitHub, type WebhookEvent } from "./github.ts";
import type { Model } from "./model.ts";
import type { ProcessOptions } from "./process.ts";
import { scratchFolder } from "./scratch.ts";

export const SECRET = "a-webhook-secret-for-tests";
export type BotOptions = ProcessOptions & { config?: object };
export type Bot = Awaited<ReturnType<typeof startBot>>;

/** Gives the first truthy value of `look`. */
export async function until<T>(
  what: string,
  look: () => T | Promise<T>,
  ms = 90_000,
): Promise<NonNullable<T>> {
  for (const end = Date.now() + ms; Date.now() < end; await sleep(50)) {
    const value = await look();
    if (value) return value;
  }
  throw new Error(`Gave up waiting for ${what}.`);
}

export function botEnvironment(github: GitHub) {
  return {
    APP_ID: `${github.app.id}`,
    PRIVATE_KEY: github.app.privateKey,
    WEBHOOK_SECRET: SECRET,
    HOST: "127.0.0.1",
    PORT: "0",
    GHE_HOST: new URL(github.url).host,
    GHE_PROTOCOL: "http",
  };
}

/** The built `dial serve`, listening. Aborting `signal` kills it. */
export async function startBot(
  { github, model }: { github: GitHub; model: Model },
  options: BotOptions = {},
) {
  const file = join(scratchFolder(), "bot.json");
  writeFileSync(file, JSON.stringify({ tickMinutes: 720, ...options.config }));
  const models = { DIAL_MODEL: "standin", DIALAI_LLM_BASE_URL: model.url, OPENAI_API_KEY: model.key };
  const env = { ...botEnvironment(github), ...models, ...options.env };
  const { child, exit } = startCli(["serve", "--config", file], { ...options, env });

  let output = "";
  child.stdout!.on("data", (chunk) => {
    output += chunk;
  });
  const logs = (): any[] =>
    output
      .split("\n")
      .slice(0, -1)
      .map((line) => JSON.parse(line));
  const { url } = await until("the bot to listen", async () => {
    if (child.exitCode !== null) throw new Error(`The bot ended: ${(await exit).stderr}`);
    return logs().find(({ msg }) => msg === "Listening");
  });

  const metric = async (name: string) =>
    Number(new RegExp(`^${name} (.*)$`, "m").exec(await (await fetch(`${url}/metrics`)).text())?.[1]);
  const idle = () => until("an empty queue", async () => (await metric("dial_jobs")) === 0);
  const send = async (event: WebhookEvent, id?: string) =>
    (await fetch(`${url}/api/github/webhooks`, delivery(event, SECRET, id))).status;
  async function handle(event: WebhookEvent, id?: string) {
    const status = await send(event, id);
    if (status !== 200) throw new Error(`The bot answered ${status}.`);
    await idle();
  }
  return { url: url as string, child, exit, logs, metric, idle, send, handle };
}

/** The identifier of the button with this label on the machine's check run, if it shows one. */
export function buttonOn(pull: { checkRuns(): any[] }, label: RegExp, machine = "pr-review"): string {
  const run = pull.checkRuns().findLast(({ name }) => name === `DIAL / ${machine}`);
  return run?.actions.find((action: any) => label.test(action.label))?.identifier;
}

/** The decisions on a subject in the state branch's journal, oldest first, as "transition by login". */
export function decisionsOn(files: Record<string, string>, subject: number): string[] {
  return Object.entries(files)
    .filter(([path]) => path.startsWith("journal/"))
    .map(([, text]) => JSON.parse(text))
    .sort((a, b) => a.page - b.page)
    .flatMap(({ lines }) => lines)
    .filter((line) => line.subject.id === `${subject}` && line.entry.kind === "decision")
    .map(({ entry }) => `${entry.transition} by ${entry.by.login}`);
}
