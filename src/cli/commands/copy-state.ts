import type { Command } from "commander";
import { examples } from "../terminal.ts";

const STORES = `
Stores:
  dir:PATH                    a folder
  github:OWNER/NAME[#BRANCH]  a state branch (default: dial-state), with GITHUB_TOKEN
  postgres:NAMESPACE          in the database at DATABASE_URL
  postgres                    the same, where the bot keeps the repository named on the other side`;

export function addCopyState(program: Command): void {
  program
    .command("copy-state")
    .description("Copy stored state to another store, overwriting nothing")
    .argument("<from>", "the store to read; stop whatever writes to it first")
    .argument("<to>", "the store to write")
    .option("--json", "print JSON")
    .addHelpText("after", STORES)
    .addHelpText(
      "after",
      examples("dial copy-state github:octo/demo postgres", "dial copy-state github:octo/demo dir:backup"),
    )
    .action(async (from: string, to: string, options: { json?: boolean }) =>
      (await import("../copy-state.ts")).copyState(from, to, options),
    );
}
