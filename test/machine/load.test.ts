import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { FULL, load, messagesOf, minimal, problemsOf, valid } from "./files.ts";

const ENCODINGS: Record<string, (text: string) => Buffer> = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-16LE": (text) => Buffer.from(text, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(text, "utf16le").swap16(),
};

describe("a dressed-up file", () => {
  it("reads like a clean one", () => {
    const tokens = JSON.stringify(FULL).match(/"(?:\\.|[^"])*"|[\w.]+|./g)!;
    const gap = fc.constantFrom("", "", " ", "\t", "\n", '// a "note" {\n', "/* ] \n é */");
    const dressing = fc.record({
      gaps: fc.array(gap, { minLength: tokens.length, maxLength: tokens.length }),
      comma: fc.boolean(),
      bom: fc.constantFrom("", "\uFEFF"),
      end: fc.constantFrom("\n", "\r\n", "\r"),
      encoding: fc.constantFrom(...Object.keys(ENCODINGS)),
    });
    const clean = valid(FULL);
    fc.assert(
      fc.property(dressing, ({ gaps, comma, bom, end, encoding }) => {
        const text = tokens.map((token, at) => gaps[at] + (comma && /^[\]}]/.test(token) ? "," : "") + token);
        expect(valid(ENCODINGS[encoding]!(bom + text.join("").replaceAll("\n", end)))).toEqual(clean);
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  it.each(Object.keys(ENCODINGS))(
    "has its errors in the same place in %s with a BOM and CRLF",
    (encoding) => {
      const text = JSON.stringify(minimal({ initialState: "opne" }), null, 2).replaceAll("\n", "\r\n");
      expect(problemsOf(ENCODINGS[encoding]!(`\uFEFF${text}`))).toEqual([
        'm.json:3:19  "opne" is not a state. Did you mean "open"?',
      ]);
    },
  );

  it("loses stray spaces around the names in a condition, which would otherwise never match", () => {
    const { github } = valid(minimal({ github: { humanOnly: [{ labels: [" security\u00a0"] }] } }));
    expect(github.humanOnly).toEqual([{ labels: ["security"] }]);
  });

  it("is the same version whatever the order of its settings", () => {
    expect(valid(Object.fromEntries(Object.entries(FULL).reverse())).version).toBe(valid(FULL).version);
    expect(valid({ ...FULL, mode: "mvp" }).version).not.toBe(valid(FULL).version);
  });
});

describe("a file that is not JSON", () => {
  it.each([
    ["", "1:1  The file is empty"],
    ["// nothing\n", "1:1  The file is empty"],
    ['{\n  "a": 1\n  "b": 2\n}', '3:3  A "," is missing'],
    ['{ "a" 1 }', '1:7  A ":" is missing'],
    ["{ 'a': 1 }", "1:3  This is not JSON. Put names and text in straight double quotes"],
    ["{ “a”: 1 }", "1:3  This is not JSON. Put names and text in straight double quotes"],
    ['{\n\u00a0"a": 1 }', "2:1  An invisible character (U+00A0)"],
    ['{ "a": "one\ntwo" }', "1:8  This string has no closing quote"],
    ['{ "a": "C:\\dial" }', "1:8  This string has an unknown escape"],
    ['{ "a": 1', '1:9  A "}" is missing'],
    ['{ "a": 1 }}', "1:11  Text follows the end"],
    ["{} /* open", "1:4  This comment has no closing"],
    ['{ "a": { "b": 1, "\\u0062": 2 } }', '1:18  "b" is given twice'],
    ['{ "states": { "__proto__": {} } }', '1:15  "__proto__" cannot be a key'],
    ["```json\n{}\n```", "1:1  This is a Markdown code fence"],
    ["# note\n{}", '1:1  A comment starts with "//"'],
    ['{ "a": True }', "1:8  True is not JSON"],
    ["[]", "1:1  The top level must be an object"],
    ["null", "1:1  The top level must be an object"],
  ])("%j is refused at %s", (text, problem) => {
    expect(problemsOf(text)).toEqual([expect.stringContaining(`m.json:${problem}`)]);
  });

  it("is refused where a legacy code page begins", () => {
    expect(problemsOf(Buffer.from('{\r\n  "description": "Prüfung"\r\n}', "latin1"))).toEqual([
      "m.json:2:21  Line 2 is not valid UTF-8. Save the file as UTF-8.",
    ]);
  });

  it.each(["fffe00007b000000", "7b0000007d000000", "0000feff0000007b"])("is refused as UTF-32: %s", (hex) => {
    expect(messagesOf(Buffer.from(hex, "hex"))).toEqual(["The file is UTF-32 or binary. Save it as UTF-8."]);
  });
});

describe("limits", () => {
  const chain = (length: number, target = (n: number) => `s${(n + 1) % length}`) => ({
    machineName: "m",
    initialState: "s0",
    goalState: `s${length - 1}`,
    states: Object.fromEntries(
      Array.from({ length }, (_, n) => [`s${n}`, { transitions: { go: target(n) } }]),
    ),
  });

  it("takes 500 KB and no more", () => {
    const text = JSON.stringify(minimal());
    expect(load(text.padEnd(500_000)).kind).toBe("valid");
    expect(problemsOf(text.padEnd(500_001))).toEqual([expect.stringContaining("over 500 KB")]);
  });

  it("takes 500 states and no more", () => {
    expect(valid(chain(500)).states.size).toBe(500);
    expect(messagesOf(chain(501))).toEqual(["There are 501 states; the limit is 500. Split the machine."]);
  });

  it("takes 64 levels and no more", () => {
    const nested = (depth: number): object => (depth === 0 ? {} : { not: nested(depth - 1) });
    expect(load(minimal({ github: { when: nested(61) } })).kind).toBe("valid");
    expect(messagesOf(minimal({ github: { when: nested(62) } }))).toEqual([
      expect.stringContaining("over 64"),
    ]);
    for (const opener of ["[", '{"a":', "[}"]) {
      expect(problemsOf(opener.repeat(90_000))).toEqual([expect.stringContaining("over 64 levels")]);
    }
  });

  it("reports 20 problems at most, in the order of the file", () => {
    const lines = load(chain(500, () => "nowhere")).problems.map(({ line }) => line);
    expect(lines).toEqual(Array.from({ length: 20 }, (_, n) => 8 + 5 * n));
  });
});

describe("the reader", () => {
  const answers = (source: Uint8Array | string) => {
    const { kind, problems } = load(source);
    expect(kind === "broken").toBe(problems.some(({ severity }) => severity === "error"));
    for (const { line, column, message } of problems) {
      expect(Math.min(line, column, message.length)).toBeGreaterThan(0);
    }
  };

  it("answers any bytes", () => {
    fc.assert(fc.property(fc.uint8Array({ maxLength: 60 }), answers), { seed: 2, numRuns: 300 });
  });

  it("answers any damage to a good file", () => {
    const good = Buffer.from(JSON.stringify(FULL, null, 2));
    const damage = fc.tuple(fc.nat(good.length), fc.nat(40), fc.uint8Array({ maxLength: 3 }));
    fc.assert(
      fc.property(damage, ([at, lost, added]) =>
        answers(Buffer.concat([good.subarray(0, at), added, good.subarray(at + lost)])),
      ),
      { seed: 3, numRuns: 300 },
    );
  });

  it("answers any value in any place", () => {
    const value = fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      fc.constantFrom("constructor", "__proto__", {}, []),
    );
    fc.assert(
      fc.property(fc.nat(70), value, (place, put) => {
        let seen = 0;
        answers(JSON.stringify(FULL, (_, old) => (seen++ === place ? put : old)));
      }),
      { seed: 4, numRuns: 500 },
    );
  });
});
