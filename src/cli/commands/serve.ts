import type { Command } from "commander";
import { examples } from "../terminal.ts";

const ENVIRONMENT = `
Environment, also read from .env:
  APP_ID, PRIVATE_KEY, WEBHOOK_SECRET  the GitHub App; without APP_ID, a page that registers one is served
  GH_ORG                               the organisation to register it in (default: your own account)
  HOST, PORT                           where to listen (default: localhost:3000)
  GHE_HOST, GHE_PROTOCOL               a GitHub Enterprise Server
  DATABASE_URL                         a PostgreSQL database, for a queue that replicas share
  DIAL_MODEL and a model key           as for dial review`;

export function addServe(program: Command): void {
  program
    .command("serve")
    .description("Run the GitHub App, for one repository or many")
    .option("--config <file>", "the operator's settings, as JSON (default: $DIAL_BOT_CONFIG)")
    .addHelpText("after", ENVIRONMENT)
    .addHelpText("after", examples("dial serve", "dial serve --config bot.json"))
    .action(async ({ config }: { config?: string }) => (await import("../../bot/serve.ts")).serve(config));
}
