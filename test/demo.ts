// `npm run demo`: one pull request through the built Action, against the stand-ins for GitHub and a model.
import colors from "picocolors";
import { runAction } from "./support/action.ts";
import { startGitHub, type WebhookEvent } from "./support/github.ts";
import { startModel, vote } from "./support/model.ts";

const average = (guard: string) => ({
  "src/average.js": `export function average(values) {\n${guard}  return values.reduce((a, b) => a + b) / values.length;\n}\n`,
});
const GUARD = "  if (values.length === 0) return undefined;\n";
const EMPTY_LIST = {
  path: "src/average.js",
  line: 2,
  severity: "blocking",
  message: "An empty list makes `reduce` throw.",
};

const github = await startGitHub();
const model = await startModel(({ prompt }) => {
  if (prompt.includes("You review for security"))
    return vote("approve", { reasoning: "Nothing here bears on security." });
  return prompt.includes("values.length === 0")
    ? vote("approve", { reasoning: "The empty list is handled." })
    : vote("request_changes", { reasoning: "It fails on an empty list.", findings: [EMPTY_LIST] });
});
const pull = github.repo.openPull({ title: "Add average()", files: average("") });

const GATE_COLORS = { success: colors.green, failure: colors.red, pending: colors.yellow };
const lastShown = new Map<string, string>();

/** A comment as GitHub would show it, without its marks and tags. */
const readable = (body: string) =>
  body
    .replace(/<sub>(.*?)<\/sub>/g, "($1)")
    .replace(/<[^>]*>|\*\*|^### /gm, "")
    .replace(/\n+/g, "\n")
    .trim();

function show(key: string, label: string, text: string): void {
  if (lastShown.get(key) !== text)
    console.log(`   ${colors.dim(label.padEnd(8))} ${text.replaceAll("\n", `\n${" ".repeat(12)}`)}`);
  lastShown.set(key, text);
}

async function step(title: string, event: WebhookEvent): Promise<void> {
  console.log(`\n${colors.bold(title)}`);
  const { code, stdout, stderr, requests, writes, modelRequests } = await runAction({ github, model }, event);
  if (code !== 0) throw new Error(`The Action failed:\n${stdout}${stderr}`);

  const { context, state, description } = pull.gate()!;
  show(title, "gate", `${context}: ${GATE_COLORS[state](state)}. ${description}`);
  const latest = new Map(pull.checkRuns().map(({ name, output }) => [name, output.title]));
  for (const [name, result] of [...latest].sort()) show(pull.head + name, "check", `${name}: ${result}`);
  for (const [index, { id, body }] of pull.botComments().entries())
    show(`${id}`, index === 0 ? "comment" : "reply", readable(body));
  const cost = `${requests.length} requests, ${writes.length} writes, ${modelRequests.length} scripted model calls`;
  console.log(colors.dim(`   ${"cost".padEnd(8)} ${cost}`));
}

console.log(
  "The Action is the real bundle. GitHub is a local stand-in, and the model is scripted: no model wrote these replies.",
);
try {
  await step('1. An author opens "Add average()".', pull.opened);
  await step("2. A stranger comments /dial approve.", pull.comment("/dial approve", { by: "stranger" }));
  await step("3. The author pushes a fix.", pull.push({ files: average(GUARD) }));
  const approval = pull.comment("/dial approve");
  await step("4. A maintainer comments /dial approve.", approval);
  await step("5. The same event arrives again.", approval);
  await step(
    "6. The author pushes once more.",
    pull.push({ files: average(GUARD.replace("undefined", "0")) }),
  );
  pull.review("approved");
  await step(
    "7. A maintainer approves in a review. Its event is lost, and the tick runs.",
    github.repo.schedule(),
  );
} finally {
  await Promise.all([github.close(), model.close()]);
}
