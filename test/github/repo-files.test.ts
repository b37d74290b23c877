import { expect, it } from "vitest";
import { MAX_MACHINE_BYTES } from "../../src/machine/load.ts";
import { connected } from "./connected.ts";

const paths = (files: { path: string }[]) => files.map(({ path }) => path);

it("reads the files directly in a folder of the default branch, however the path is written", async () => {
  const { github, client } = connected();
  const repo = github.addRepo("octo/trunked", { defaultBranch: "trunk" });
  repo.setFiles({ "dial/a.json": "A", "dial/empty": "", "dial/deep/b.json": "B" });
  repo.openPull({ files: { "dial/a.json": "From the pull request" } });
  const { forge } = client({ repo: "trunked" });

  const a = { path: "dial/a.json", bytes: Buffer.from("A") };
  for (const folder of ["dial", "./dial/", "/dial"]) {
    expect(await forge.configFolder(folder)).toEqual([a, { path: "dial/empty", bytes: Buffer.alloc(0) }]);
  }
  expect(await forge.configFolder("dial/a.json")).toEqual([a]);
  expect(paths(await forge.configFolder("."))).toEqual(["README.md"]);
  expect(await forge.configFolder("nothing")).toEqual([]);
  expect(await forge.files(["dial/a.json", "dial", "nothing"])).toEqual([a]);
});

it.each([
  ["UTF-8 with a mark and CRLF", Buffer.from("\ufeffé\r\n"), 1],
  ["UTF-16", Buffer.from("\ufeff{}", "utf16le"), 2],
  ["Latin-1", Buffer.from("café", "latin1"), 2],
  ["a cut-off character", Buffer.from([0x61, 0xf0, 0x9f, 0x98]), 2],
  ["more than GraphQL gives", Buffer.alloc(600_000, "x"), 2],
])("gives the very bytes of %s", async (_, bytes, cost) => {
  const { forge, repo, counting } = connected();
  repo.setFiles({ "dial/a": bytes });
  for (const read of [() => forge.configFolder("dial"), () => forge.files(["dial/a"])]) {
    const { result, requests } = await counting(read);
    expect(bytes.equals(result[0]!.bytes)).toBe(true);
    expect(requests).toHaveLength(cost);
  }
});

it("does not download over 3 MB, yet keeps such a machine in sight, too large to load", async () => {
  const { forge, repo, github } = connected();
  repo.setFiles({ "dial/a.json": "{}".padEnd(4_000_000) });
  expect(await forge.files(["dial/a.json"])).toEqual([]);
  const [machine] = await forge.configFolder("dial");
  expect(machine!.bytes.length).toBeGreaterThan(MAX_MACHINE_BYTES);
  expect(github.requests).toHaveLength(2);
});

it("at a commit, leaves out what is binary or cut short", async () => {
  const { forge, repo, counting } = connected();
  const { head } = repo.openPull({
    files: { text: "T", binary: Buffer.from([0]), long: "x".repeat(600_000) },
  });
  expect(await counting(() => forge.files(["text", "binary", "long"], head))).toEqual({
    result: [{ path: "text", bytes: Buffer.from("T") }],
    requests: ["POST /graphql"],
  });
  expect((await counting(() => forge.files([]))).requests).toEqual([]);
});
