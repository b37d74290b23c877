import * as z from "zod";

/** US dollars for a million tokens. */
export const pricesSchema = z.strictObject({ input: z.number().min(0), output: z.number().min(0) });

export function dollarsFor(
  { input, output }: z.infer<typeof pricesSchema>,
  tokensIn: number,
  tokensOut: number,
): number {
  return (tokensIn * input + tokensOut * output) / 1e6;
}
