import type { Command } from "commander";
import { withRepoOptions } from "../options.ts";
import type { StatusOptions } from "../status.ts";
import { examples } from "../terminal.ts";

export function addStatus(program: Command): void {
  withRepoOptions(program.command("status"), "the local reviews under .git")
    .description("Show what waits for a person")
    .option("--all", "also what is decided, or waits for something else")
    .option("--json", "print JSON")
    .addHelpText("after", examples("dial status", "dial status --repo octo/demo --json"))
    .action(async (options: StatusOptions) => (await import("../status.ts")).showStatus(options));
}
