import { expect, it } from "vitest";
import { Interrupted, type Subject } from "../../src/review/forge.ts";
import { connected } from "./connected.ts";

async function ids(pages: AsyncIterable<Subject[]>) {
  const all: string[][] = [];
  for await (const page of pages) all.push(page.map(({ id }) => id));
  return all;
}

it("lists by kind and status, most recently updated first, the same subjects that are read singly", async () => {
  const { forge, repo } = connected();
  const first = repo.openPull();
  repo.openPull({ draft: true });
  repo.openPull().close();
  repo.openPull().merge();
  repo.openIssue();
  first.comment("Bump");

  expect(await ids(forge.list("pull_request", "open"))).toEqual([["1", "2"]]);
  expect(await ids(forge.list("pull_request", "closed"))).toEqual([["4", "3"]]);
  expect(await ids(forge.list("issue", "open"))).toEqual([["5"]]);
  expect(await ids(forge.list("issue", "closed"))).toEqual([]);
  const { value } = await forge.list("pull_request", "open")[Symbol.asyncIterator]().next();
  expect(value[0]).toEqual({ ...(await forge.subject("1")), readAt: value[0].readAt });
});

it("reads 200 pull requests in four requests, each when it is wanted, the first shared with other reads", async () => {
  const { forge, store, repo, github } = connected();
  for (let n = 0; n < 200; n++) repo.openPull();
  const pages = forge.list("pull_request", "open")[Symbol.asyncIterator]();
  const closed = forge.list("pull_request", "closed")[Symbol.asyncIterator]();
  await Promise.all([pages.next(), closed.next(), store.begin(), forge.configFolder(".github/dial")]);
  expect(github.requests).toHaveLength(1);
  expect((await ids({ [Symbol.asyncIterator]: () => pages })).flat()).toHaveLength(150);
  expect(forge.usage()).toEqual({ made: 4, remaining: 100_000 - 4 });
});

it("halves a page that GitHub times out on, without failing the reads beside it", async () => {
  const { forge, store, repo, github } = connected();
  for (let n = 0; n < 30; n++) repo.openPull();
  github.fail(({ body }) => /first: (50|25),/.test(body.query), { kind: "error", status: 504 }, Infinity);
  const [pages, names] = await Promise.all([
    ids(forge.list("pull_request", "open")),
    store.begin().then((transaction) => transaction.list("")),
  ]);
  expect(pages.map((page) => page.length)).toEqual([12, 12, 6]);
  expect(new Set(pages.flat()).size).toBe(30);
  expect(names).toEqual([]);
});

it("gives up when even one at a time fails", async () => {
  const { forge, github } = connected();
  github.fail(/graphql/, { kind: "error" }, Infinity);
  await expect(ids(forge.list("issue", "open"))).rejects.toThrow(Interrupted);
  expect(github.requests).toHaveLength(9);
});
