import { type Command, Option } from "commander";
import { STRATEGIES } from "../../machine/modes.ts";
import { type RecordStanding, standings } from "../../trust/earned-trust.ts";
import { numberOption } from "../options.ts";
import { seededChance, shuffled } from "../replay/chance.ts";
import { countOutcomes, type ReplayCounts, type ReplaySettings, replay } from "../replay/replay.ts";
import { choosePanel, readVerdicts } from "../replay/verdicts.ts";
import { examples, print, printJson } from "../terminal.ts";

interface ReplayOptions extends Omit<ReplaySettings, "panel"> {
  panel?: string;
  seed: number;
  shuffle?: boolean;
  json?: boolean;
}

const PATTERNS_SHOWN = 10;

const OPTION_OWNERS = new Map([
  ["maxDisagreement", "earnedTrust"],
  ["spotCheckRate", "earnedTrust"],
  ["waves", "earnedTrust"],
  ["threshold", "alignmentMargin"],
]);

export function addReplay(program: Command): void {
  program
    .command("replay")
    .description("Try an arbiter on recorded votes and people's labels")
    .argument("<file>", 'JSON Lines: {"human": LABEL, "votes": {MODEL: LABEL}}')
    .option("--panel <A,B,C>", "the models to ask, in order (default: all in the file)")
    .addOption(
      new Option("--arbiter <name>", "the arbiter").choices(STRATEGIES.arbiter).default("earnedTrust"),
    )
    .addOption(
      numberOption("--max-disagreement", "earnedTrust's bound", 0.05, {
        range: "a share above 0 and up to 0.5, such as 0.05 for 5%",
        holds: (n) => n > 0 && n <= 0.5,
      }),
    )
    .addOption(
      numberOption("--spot-check-rate", "earnedTrust's share of spot checks", 0.1, {
        range: "a share from 0.01 to 1",
        holds: (n) => n >= 0.01 && n <= 1,
      }),
    )
    .option("--no-waves", "have earnedTrust always ask the whole panel")
    .addOption(
      numberOption("--threshold", "the margin that alignmentMargin needs", 1, {
        range: "a number of 0 or more",
        holds: (n) => n >= 0 && Number.isFinite(n),
      }),
    )
    .addOption(
      numberOption("--seed", "seeds the spot checks and --shuffle", 1, {
        range: `a whole number from 0 to ${2 ** 32 - 1}`,
        holds: (n) => Number.isInteger(n) && n >= 0 && n < 2 ** 32,
      }),
    )
    .option("--shuffle", "take the items in random order")
    .option("--json", "print JSON")
    .addHelpText(
      "after",
      examples(
        "dial replay votes.jsonl --shuffle --max-disagreement 0.1",
        "dial replay votes.jsonl --panel small,large --arbiter alignmentMargin --json",
      ),
    )
    .action(runReplay);
}

async function runReplay(file: string, options: ReplayOptions, command: Command): Promise<void> {
  const { arbiter, seed } = options;
  const verdicts = await readVerdicts(file);
  const panel = choosePanel(verdicts, options.panel);
  warnOfIdleOptions(command, arbiter);

  const chance = seededChance(seed);
  const items = options.shuffle ? shuffled(verdicts, chance) : verdicts;
  const { outcomes, trust } = replay(items, { ...options, panel }, chance);
  const counts = countOutcomes(outcomes);
  const patterns = standings(trust, options).slice(0, PATTERNS_SHOWN);
  if (options.json) printJson({ ...counts, arbiter, panel, seed });
  else
    print(
      printable(`${arbiter} on ${panel.join(", ")}`),
      ...describeCounts(counts),
      ...describePatterns(patterns),
    );
}

function warnOfIdleOptions(command: Command, arbiter: string): void {
  for (const option of command.options) {
    const owner = OPTION_OWNERS.get(option.attributeName()) ?? arbiter;
    if (owner !== arbiter && command.getOptionValueSource(option.attributeName()) === "cli") {
      process.stderr.write(`warning: ${option.long} only applies with --arbiter ${owner}.\n`);
    }
  }
}

function percent(part: number, whole = 1): string {
  return `${(whole === 0 ? 0 : (100 * part) / whole).toFixed(1)}%`;
}

/** Names come from the file, and may not move the cursor or start a line of their own. */
function printable(name: string): string {
  return name.replace(/\p{Cc}/gu, " ");
}

function describeCounts({ items, delegated, wrong, spotChecks, calls }: ReplayCounts): string[] {
  return [
    `Items        ${items}`,
    `Delegated    ${delegated} (${percent(delegated, items)} of the items)`,
    `Wrong        ${wrong} (${percent(wrong, delegated)} of those delegated)`,
    `Spot checks  ${spotChecks}`,
    `Calls        ${calls} (${(calls / items).toFixed(2)} an item)`,
  ];
}

function describePatterns(patterns: RecordStanding[]): string[] {
  const lines = patterns.map(({ votes, agreed, total, bound, needed }) => {
    const pattern = votes
      .map(({ specialist, choice }) => `${specialist}: ${choice ?? "(abstains)"}`)
      .join(", ");
    const status = needed === 0 ? "delegated" : `needs ${needed} more`;
    return `  ${`${agreed}/${total}`.padStart(7)}  bound ${percent(bound).padStart(5)}  ${status.padEnd(14)}  ${printable(pattern)}`;
  });
  return lines.length === 0 ? [] : ["", "The fullest records at the end:", ...lines];
}
