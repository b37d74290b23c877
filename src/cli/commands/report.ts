import { type Command, Option } from "commander";
import type { ReportOptions } from "../history/report.ts";
import { withRepoOptions } from "../options.ts";
import { examples } from "../terminal.ts";

export function addReport(program: Command): void {
  withRepoOptions(program.command("report"), "the local reviews under .git")
    .description("Show what is delegated, what is not yet, and what it costs")
    .option("--machine <name>", "only this machine")
    .option("--model <id>", "the default model (default: DIAL_MODEL, else the one that was called last)")
    .option("--json", "print JSON")
    .addOption(
      new Option("--markdown", "print Markdown, with charts").conflicts(["json", "verify", "rebuild"]),
    )
    .addOption(
      new Option("--verify", "check the stored trust against the whole journal").conflicts("rebuild"),
    )
    .option("--rebuild", "replace the stored trust with what the journal gives")
    .addHelpText("after", examples("dial report --repo octo/demo", "dial report --repo octo/demo --verify"))
    .action(async (options: ReportOptions) => (await import("../history/report.ts")).showReport(options));
}
