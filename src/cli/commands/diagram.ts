import type { Command } from "commander";
import { examples, print } from "../terminal.ts";

export function addDiagram(program: Command): void {
  program
    .command("diagram")
    .description("Print a machine as a Mermaid state diagram")
    .argument("<file>", "a machine's JSON file")
    .addHelpText("after", examples("dial diagram .github/dial/review.json"))
    .action(async (file: string) => {
      const { readMachineFile } = await import("../machine-file.ts");
      const { diagram } = await import("../../machine/diagram.ts");
      print(diagram(await readMachineFile(file)));
    });
}
