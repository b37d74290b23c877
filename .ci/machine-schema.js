// Writes the JSON Schema that editors use, from the zod schema that loads machines.
import { writeFileSync } from "node:fs";
import { build } from "esbuild";

const contents = `
  import * as z from "zod";
  import { machineSchema } from "./src/machine/schema.ts";
  export default z.toJSONSchema(machineSchema.meta({ title: "DIAL machine" }), { io: "input", target: "draft-7" });
`;

export async function writeMachineSchema(path) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: "." },
    bundle: true,
    format: "esm",
    write: false,
  });
  const source = Buffer.from(outputFiles[0].contents).toString("base64");
  const { default: schema } = await import(`data:text/javascript;base64,${source}`);
  writeFileSync(path, `${JSON.stringify(schema, null, 2)}\n`);
}
