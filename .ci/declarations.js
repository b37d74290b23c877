import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

const RELATIVE_IMPORT = /"(\.\.?\/[^"]+)\.ts"/g;

/** Writes to `outdir` the type declarations of these modules of src/, and of those that their types refer to. */
export function emitDeclarations(modules, outdir) {
  const all = mkdtempSync(join(tmpdir(), "dial-types-"));
  try {
    // Checking is the job of `npm run typecheck`. The bundle is built from source with type errors too.
    const flags = ["--noEmit", "false", "--declaration", "--emitDeclarationOnly", "--noCheck"];
    const tsc = ["node_modules/typescript/bin/tsc", ...flags, "--rootDir", "src", "--outDir", all];
    execFileSync(process.execPath, tsc, { stdio: "inherit" });

    const needed = new Set(modules.map((module) => join(module)));
    for (const module of needed) {
      const text = readFileSync(join(all, `${module}.d.ts`), "utf8");
      for (const [, path] of text.matchAll(RELATIVE_IMPORT)) needed.add(join(dirname(module), path));
      mkdirSync(dirname(join(outdir, module)), { recursive: true });
      writeFileSync(join(outdir, `${module}.d.ts`), text.replace(RELATIVE_IMPORT, '"$1.js"'));
    }
  } finally {
    rmSync(all, { recursive: true, force: true });
  }
}
