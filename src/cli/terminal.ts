import picocolors from "picocolors";

const { env, stdout, stderr } = process;

export const colors = picocolors.createColors(!env.NO_COLOR && stdout.isTTY === true && env.TERM !== "dumb");

export function print(...lines: string[]): void {
  stdout.write(`${lines.join("\n")}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2));
}

/** Shows `text` on a terminal's last line until it is replaced, or cleared with "". */
export function progress(text: string): void {
  if (stderr.isTTY) stderr.write(`\r\u001B[K${text.slice(0, stderr.columns - 1)}`);
}

/** The text that ends a command's `--help`. */
export function examples(...commands: string[]): string {
  return `\nExamples:\n${commands.map((command) => `  ${command}`).join("\n")}`;
}

/** A number as GitHub writes it, or a local range with its commit cut short. */
export function subjectLabel(id: string): string {
  return /^\d+$/.test(id) ? `#${id}` : id.replace(/([0-9a-f]{7})[0-9a-f]{33,}/, "$1");
}
