import { readFile, stat } from "node:fs/promises";
import type * as z from "zod";
import { parseWith } from "../machine/explain.ts";
import { parseJson } from "../machine/json.ts";
import { formatProblem, InputError } from "../machine/problem.ts";
import { decodeText } from "../machine/text.ts";

const SHOWN_FLAWS = 5;

/** Reads a file that an earlier step wrote. `input` is the step's input that names it. */
export async function readJsonFile<T>(
  input: string,
  file: string,
  schema: z.ZodType<T>,
  maxMegabytes: number,
): Promise<T> {
  const refuse = (why: string): never => {
    throw new InputError(`${file} (the input "${input}"): ${why}`);
  };
  const found = await stat(file).catch(() => undefined);
  if (!found?.isFile())
    refuse("There is no such file. Check that the step which writes it ran, in this job.");
  else if (found.size > maxMegabytes * 1e6)
    refuse(`It is over ${maxMegabytes} MB. Report on the changed files only.`);
  const text = await readFile(file)
    .then(decodeText)
    .catch((error: Error) => refuse(error.message));

  const document = parseJson(file, text);
  if (document.kind === "malformed") throw new InputError(formatProblem(document.problem));
  const parsed = parseWith(schema, document.value);
  if (parsed.kind === "valid") return parsed.value;
  const problems = parsed.flaws.slice(0, SHOWN_FLAWS).map((flaw) => document.place(flaw, "error"));
  throw new InputError(problems.map(formatProblem).join("\n"));
}
