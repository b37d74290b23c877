import { expect, test } from "vitest";
import { runCli, scratchRepo } from "../support/cli.ts";
import { MACHINE_FILE, modelSpecialist, reviewMachine } from "../support/desk.ts";

const SECTIONS = ["Overview", "Usage", "Examples", "Implementation", "Testing"];
const FULL = `---\nname: full\nversion: 1.0.0\ncategory: testing\nstatus: active\n---\n${SECTIONS.map((title) => `## ${title}\nSee [it](../README.md).\n`).join("")}[Gone](gone.md)\n`;

test("validate takes a skill by itself or through its machine, and --strict asks for the full format", async () => {
  const { path: cwd } = scratchRepo({
    "README.md": "# demo\n",
    [MACHINE_FILE]: reviewMachine({ panel: [modelSpecialist("first", { skill: "agent.md" })] }),
    "agent.md": "---\nname: Agent\ndescription: Reviews\n---\nCheck it.\n",
    "full/SKILL.md": FULL,
  });
  const validate = (...args: string[]) => runCli(["validate", ...args], { cwd });
  const [loose, strict, full, missing] = await Promise.all([
    validate("agent.md"),
    validate("--strict"),
    validate("--strict", "--json", "full/SKILL.md"),
    validate("none.md"),
  ]);
  expect(loose).toMatchObject({ code: 0, stdout: "valid  agent.md\n" });
  expect(strict).toMatchObject({ code: 2, stderr: expect.stringContaining('agent.md:2:7  "name"') });
  expect([full.code, JSON.parse(full.stdout).files]).toEqual([
    0,
    [
      {
        file: "full/SKILL.md",
        valid: true,
        messages: ["full/SKILL.md:17:1  warning: The link to gone.md leads to no file."],
      },
    ],
  ]);
  expect(missing).toMatchObject({ code: 2, stderr: expect.stringContaining("Cannot read none.md") });
});
