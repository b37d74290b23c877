import type { Command } from "commander";
import { colors, examples, print, printJson } from "../terminal.ts";

export function addValidate(program: Command): void {
  program
    .command("validate")
    .description("Check machines, and the skill files that they load")
    .argument("[paths...]", "machines, folders of them, or .md skills (default: .github/dial)")
    .option("--strict", "hold skills to the full format")
    .option("--json", "print JSON")
    .addHelpText(
      "after",
      examples("dial validate", "dial validate .github/dial/review.json", "dial validate --strict SKILL.md"),
    )
    .action(async (paths: string[], options: { json?: boolean; strict?: boolean }) => {
      const { validatePaths } = await import("../validate.ts");
      const files = await validatePaths(paths, options.strict ?? false);
      if (files.some(({ valid }) => !valid)) process.exitCode = 2;
      if (options.json) return printJson({ valid: files.every(({ valid }) => valid), files });
      for (const { file, valid, messages } of files) {
        for (const message of messages) process.stderr.write(`${message}\n`);
        if (valid) print(`${colors.green("valid")}  ${file}`);
      }
    });
}
