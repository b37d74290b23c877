import * as core from "@actions/core";
import { createArchive } from "../github/archive.ts";
import type { Connected } from "../github/connect.ts";
import { runBackfill } from "../review/backfill/run.ts";
import { hasFailed, summarize } from "../review/backfill/summary.ts";
import { type Historian, surveyHistory } from "../review/backfill/survey.ts";
import { describeEstimate, summaryBlocks } from "../review/backfill/view.ts";
import { toMarkdown, toText } from "../review/report/blocks.ts";
import { oneLine } from "../review/views/markdown.ts";
import type { Inputs } from "./inputs.ts";
import type { Work } from "./report.ts";

/** `command: backfill`. Starting the workflow is the confirmation, so `dry-run` is the way to see the estimate alone. */
export async function backfill(
  reviewer: Connected & Omit<Historian, "archive">,
  inputs: Inputs,
): Promise<Work> {
  const historian = { ...reviewer, archive: createArchive(reviewer.api) };
  const survey = await surveyHistory(historian, { limit: inputs.limit, machine: inputs["machine-name"] });
  let summary = summarize(reviewer.panel, survey);
  if (!inputs["dry-run"]) {
    core.info(oneLine(describeEstimate(summary)));
    const caps = { maxCalls: inputs["max-calls"], maxUsd: inputs["max-usd"] };
    summary = summarize(
      reviewer.panel,
      survey,
      await runBackfill(historian, survey, { ...caps, progress: core.info }),
    );
  }

  const blocks = summaryBlocks(summary);
  core.info(toText(blocks));
  return {
    results: [],
    notices: [],
    errors: hasFailed(summary)
      ? ["The backfill did not finish. Its summary says why; run it again to go on."]
      : [],
    extra: { markdown: toMarkdown(blocks), metrics: { model_calls: summary.spent.calls, backfill: summary } },
  };
}
