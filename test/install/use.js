// Run by .ci/check-install, in a git repo that has just installed the package.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

const DIAL = "node_modules/.bin/dial";
const env = { PATH: process.env.PATH, HOME: process.cwd() };
const run = (file, ...args) => execFileSync(file, args, { env, encoding: "utf8" });

assert.match(run(DIAL, "review"), /scope +proposes approve/);
assert.match(run(DIAL, "init", "--yes", "--model", "vendor/model"), /wrote.*pr-review.json/);

writeFileSync(
  "use.ts",
  `import { createDial, type Session } from "dial-review";
  import { createPostgresStore } from "dial-review/store-postgres";
  const states = { start: { transitions: { go: "end" } }, end: {} };
  const session: Session = await createDial().runSession({ machineName: "m", initialState: "start", goalState: "end", states });
  // @ts-expect-error A state's name is text. This fails if the types did not load.
  const state: number = session.currentState;
  console.log(state, typeof createPostgresStore);`,
);
run(
  fileURLToPath(new URL("../../node_modules/.bin/tsc", import.meta.url)),
  "--strict",
  "--module",
  "nodenext",
  "use.ts",
);
assert.equal(run(process.execPath, "use.js"), "end function\n");

async function listen() {
  const server = createServer((_, response) =>
    response.setHeader("content-type", "application/json").end("[]"),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { server, port: server.address().port };
}
const [github, free] = [await listen(), await listen()];
await once(free.server.close(), "close");
const { privateKey } = generateKeyPairSync("rsa", { modulusLength: 2048 });
const bot = spawn(DIAL, ["serve"], {
  stdio: ["ignore", "ignore", "inherit"],
  env: {
    ...env,
    APP_ID: "1",
    PRIVATE_KEY: privateKey.export({ type: "pkcs8", format: "pem" }),
    WEBHOOK_SECRET: "secret",
    HOST: "127.0.0.1",
    PORT: `${free.port}`,
    GHE_HOST: `127.0.0.1:${github.port}`,
    GHE_PROTOCOL: "http",
  },
});
let health;
for (let tries = 0; !health && bot.exitCode === null && tries < 300; tries++) {
  health = await fetch(`http://127.0.0.1:${free.port}/healthz`).catch(() => sleep(100));
}
bot.kill();
github.server.close();
github.server.closeAllConnections();
assert.equal(health?.status, 200);
