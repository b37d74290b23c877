import type { Command } from "commander";
import { examples } from "../terminal.ts";

export function addRun(program: Command): void {
  program
    .command("run")
    .description("Run a machine until it ends or needs a person, keeping no state")
    .argument("<file>", "a machine's JSON file")
    .option("--json", "print the session as JSON")
    .addHelpText("after", examples("dial run machine.json", "dial machine.json --json"))
    .action(async (file: string, options: { json?: boolean }) =>
      (await import("../run.ts")).run(file, options),
    );
}

/** `dial FILE` is `dial run FILE`. A plain word is left alone, so that a misspelt command is reported as one. */
export function withImpliedRun(args: string[]): string[] {
  const [first = ""] = args;
  return !first.startsWith("-") && /[./\\]/.test(first) ? ["run", ...args] : args;
}
