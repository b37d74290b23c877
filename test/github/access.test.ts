import { expect, it } from "vitest";
import { Interrupted } from "../../src/review/forge.ts";
import { connected } from "./connected.ts";

it.each([
  ["admin", "admin"],
  ["maintainer", "maintain"],
  ["writer", "write"],
  ["triager", "triage"],
  ["reader", "read"],
  ["no-such-user", "none"],
  ["github-actions[bot]", "none"],
])("finds that %s may %s", async (login, permission) => {
  expect(await connected().forge.permission(login)).toBe(permission);
});

it("takes a custom role for the role that it builds on", async () => {
  const { forge } = connected().altered((body) => Object.assign(body, { role_name: "release-manager" }));
  expect(await forge.permission("writer")).toBe("write");
});

it("does not take a failure for an answer", async () => {
  const { forge, github } = connected();
  github.fail(/GET/, { kind: "error" }, Infinity);
  await expect(forge.permission("admin")).rejects.toThrow(Interrupted);
  await expect(forge.membership("octo/core", "admin")).rejects.toThrow(Interrupted);
});

it("tells members from outsiders, and both from a team that it may not see", async () => {
  const { forge, client, github, repo } = connected();
  github.setTeam("octo/core", ["writer"]);
  const app = client({ token: repo.appToken() }).forge;
  expect(await app.membership("octo/core", "writer")).toBe("member");
  expect(await app.membership("octo/core", "reader")).toBe("outsider");
  expect(await app.membership("octo/unknown", "writer")).toBe("unreadable");
  expect(await forge.membership("octo/core", "writer")).toBe("unreadable");
  github.fail(/teams/, { kind: "error", status: 403, message: "Resource not accessible by integration" });
  expect(await app.membership("octo/core", "writer")).toBe("unreadable");
  for (const malformed of ["core", "octo/core/inner"])
    expect(await app.membership(malformed, "writer")).toBe("unreadable");
});

it("does not count someone who was only invited", async () => {
  const { altered, github, repo } = connected();
  github.setTeam("octo/core", ["writer"]);
  const { forge } = altered((body) => Object.assign(body, { state: "pending" }), { token: repo.appToken() });
  expect(await forge.membership("octo/core", "writer")).toBe("outsider");
});
