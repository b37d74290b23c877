import { execFileSync } from "node:child_process";

/** Tests run the bundle, so it is rebuilt from the source first. */
export function setup() {
  execFileSync(process.execPath, [".ci/build.js"], { stdio: "inherit" });
}
