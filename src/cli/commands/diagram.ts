import type { Command } from "commander";

export function addDiagram(program: Command): void {
  program
    .command("diagram")
    .description("Print a machine as a Mermaid state diagram")
    .argument("<file>", "a machine's JSON file")
    .action(async (file: string) => {
      const { readMachineFile } = await import("../machine-file.ts");
      const { diagram } = await import("../../machine/diagram.ts");
      console.log(diagram(await readMachineFile(file)));
    });
}
