import fc from "fast-check";
import picomatch from "picomatch";
import { expect, it } from "vitest";
import { globMatcher } from "../../src/machine/glob.ts";
import { messagesOf, minimal } from "./files.ts";

it.each<[string, string[], string[]]>([
  ["src/**", ["src/a", "src/.env", "src/.x/y/z"], ["src", "src2/a", "lib/src/a", "SRC/a"]],
  ["*.md", ["a.md", ".md"], ["docs/a.md", "a.mdx", "a_md", "a.md/x.js"]],
  ["**/*.md", ["a.md", ".github/x/a.md"], ["a.md.js"]],
  ["**.md", ["a.md", "docs/a.md"], ["a.js"]],
  ["a/**/b", ["a/b", "a/x/y/b", "a/b/c"], ["ab", "a/xb"]],
  ["docs", ["docs", "docs/x/a.md"], ["docs2/a", "x/docs/a"]],
  ["/docs/", ["docs/a.md"], ["docs"]],
  ["./.github", [".github/workflows/ci.yml"], ["github/a"]],
  [".", ["a", "a/b"], []],
  ["packages/*/", ["packages/a/src/b.ts"], ["packages/a.ts"]],
  ["**/yarn.lock", ["yarn.lock", "a/yarn.lock"], ["a/yarn.lock/index.js"]],
  ["{src/**,*.{js,ts}}", ["src/a/b", "a.ts"], ["lib/a.ts"]],
  ["a{,.min}.js", ["a.js", "a.min.js"], ["a..js"]],
  ["v[0-9][!a]?", ["v1b😀", "v9.."], ["vab.", "v1a.", "v1/.", "v1b/"]],
  ["app/(auth)/**", ["app/(auth)/page.tsx"], ["app/auth/page.tsx"]],
  ["app/[user-id]/[[...rest]]/*", ["app/[user-id]/[[...rest]]/page.tsx"], ["app/user/rest/page.tsx"]],
  ["{{name}}/c++/a|b,$^[", ["{{name}}/c++/a|b,$^["], ["{{name}}/c/a"]],
  ["[*]", ["*"], ["a"]],
  [
    "auth/**/*.ts",
    ["auth/a\nb/c\r\n\u2028.ts", "auth/[x] (1)\\.ts"],
    ["auth/a.ts\n", "x\nauth/a.ts", "auth\\a.ts"],
  ],
])("%s", (glob, matched, missed) => {
  expect(messagesOf(minimal({ github: { skipPaths: [glob] } }))).toEqual([]);
  expect([...matched, ...missed].filter(globMatcher([glob]))).toEqual(matched);
});

it("covers, where it guards, a folder of any name and a link in a folder's place", () => {
  const paths = ["conf.d/site", "vendor/lib", "apps/a/b"];
  const matches = globMatcher(["conf.d", "vendor/lib/**", "apps/*/**"], { wide: true });
  expect([...paths, "vendor/lib2", "apps/README.md"].filter(matches)).toEqual(paths);
});

it("agrees with picomatch on the syntax that they share", () => {
  const name = fc.stringMatching(/^\.?[ab]{1,3}$/);
  const segment = fc.constantFrom("**", "*", "a", "ab", "a*", "*b", "?", "*a*", "{a,b*}", "[ab]", ".*");
  const joined = (part: fc.Arbitrary<string>) =>
    fc.array(part, { minLength: 1, maxLength: 4 }).map((parts) => parts.join("/"));
  fc.assert(
    fc.property(joined(segment), fc.array(joined(name), { minLength: 10 }), (start, folders) => {
      const [glob, paths] = [`${start}/*.c`, folders.map((folder) => `${folder}/x.c`)];
      const theirs = picomatch(glob, { dot: true });
      expect(paths.filter(globMatcher([glob]))).toEqual(paths.filter((path) => theirs(path)));
    }),
    { seed: 1, numRuns: 300 },
  );
});

// A backtracking matcher would not finish any of these in a lifetime.
it.each([
  [`**/${"*-".repeat(30)}*.sql`, "-".repeat(4000)],
  [`${"**/a/".repeat(30)}*.b`, "a/".repeat(2000)],
  [`${"{a,a,aa}".repeat(100)}*.b`, "a".repeat(4000)],
])("answers for a name that was made to be hard (%#)", (glob, path) => {
  expect(globMatcher([glob])(path)).toBe(false);
});

it.each([
  ["!docs/**", 'Use the "not" condition'],
  ["src\\auth\\**", 'Put "/" between folders'],
  ["**/*.@(js|ts)", 'Write "{a,b}"'],
  ["**/*.{js, ts}", "a space here"],
  ["src/** ", "a space here"],
  ["**/*.{js,ts", 'with no "}"'],
  ["../src/**", "from the top of the repo"],
])("refuses %j, which would silently match nothing", (glob, fix) => {
  expect(messagesOf(minimal({ github: { humanOnly: [{ paths: [glob] }] } }))).toEqual([
    expect.stringContaining(fix),
  ]);
});
