import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { loadMachine } from "../../src/machine/load.ts";
import { runCli } from "../support/cli.ts";
import { ROOT } from "../support/process.ts";
import { blocks, PAGES, read, tokensOf } from "./pages.ts";

const machines = blocks("json").filter(({ text }) => text.includes('"machineName"'));

test.each(machines)("the machine at $where is valid", ({ where, text }) => {
  const { problems } = loadMachine(where, Buffer.from(text), "review");
  expect(problems.filter(({ severity }) => severity === "error")).toEqual([]);
});

test.each(PAGES)("the links of %s lead somewhere", (page) => {
  const targets = tokensOf(page)
    .flatMap(({ children }) => children ?? [])
    .flatMap((token) => token.attrGet("href") ?? token.attrGet("src") ?? [])
    .map(String)
    .filter((target) => !target.startsWith("http"));
  const headingsOf = (path: string) =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = targets.filter((target) => {
    const [file, heading] = target.split("#");
    const path = file ? join(dirname(page), file) : page;
    return !existsSync(join(ROOT, path)) || (heading && !headingsOf(path).includes(heading));
  });
  expect(broken).toEqual([]);
});

test("the README is short, and leads to every page", () => {
  const readme = read("README.md");
  expect(readme.split("\n").length).toBeLessThan(200);
  expect(PAGES.slice(1).filter((page) => !readme.includes(`(${page})`))).toEqual([]);
});

test("the Action's page has the inputs and outputs of action.yml", () => {
  const { inputs, outputs } = parse(read("action.yml"));
  const code = (value?: string) => (value ? `\`${value}\` ` : "");
  const inputRows = Object.entries<any>(inputs).map(
    ([name, input]) => `| \`${name}\` | ${code(input.default)}| ${input.description} |`,
  );
  const outputRows = Object.entries<any>(outputs).map(
    ([name, output]) => `| \`${name}\` | ${output.description} |`,
  );
  const page = read("docs/action.md");
  expect(page).toContain(`|---|---|---|\n${inputRows.join("\n")}\n\n`);
  expect(page).toContain(`|---|---|\n${outputRows.join("\n")}\n\n`);
});

test("every command is on the CLI's page, has examples, and takes the flags that the docs give it", async () => {
  const { stdout } = await runCli(["--help"]);
  const commands = [...stdout.split("Commands:")[1].matchAll(/^ {2}([a-z-]+) /gm)]
    .map(([, name]) => name)
    .filter((name) => name !== "help");
  expect(commands).toContain("review");
  const docs = PAGES.map(read).join("\n");
  for (const command of commands) {
    const help = (await runCli([command, "--help"])).stdout;
    expect(read("docs/cli.md")).toContain(`\`dial ${command}\``);
    expect(help).toMatch(/^Examples?:/m);
    const uses = [...docs.matchAll(new RegExp(`(?<!/)dial ${command} ([^\`\\n#]*)`, "g"))];
    for (const flag of uses.flatMap(([, rest]) => rest.match(/--[a-z-]+/g) ?? []))
      expect(help).toContain(flag);
  }
});
