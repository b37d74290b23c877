import MarkdownIt from "markdown-it";

const MAX_COMMANDS = 10;
const COMMAND_LINE = /^\/dial(?:[\s:,]+(.*))?$/is;
/** Where a mail program starts the earlier message, if it does not mark it with ">". */
const EARLIER_MAIL =
  /^(?:-{2,} ?(?:original|forwarded) message|_{10,}[ \t]*$|\**From:\**[ \t].*\n\**(?:Sent|Date):|On .{5,200}(?:\n.{0,200})?wrote:[ \t]*\n+(?![\n>]))/im;
const HIDING_TAG = /<!--|-->|<(\/?)(?:blockquote|pre|code|samp|kbd|tt|q|details|del|s)(?=[\s>])/gi;

export interface Command {
  /** All that follows `/dial`, but for `--machine NAME`. */
  words: string[];
  machine?: string;
}

let markdown: InstanceType<typeof MarkdownIt> | undefined;

/** The commands in a comment: each at the start of a line of its own text, outside quotes, lists, code and HTML. */
export function parseCommands(body: string): Command[] {
  if (!/\/dial/i.test(body)) return [];
  const text = body.replace(/\r\n?/g, "\n").replace(/[\u200B-\u200D\u2060\uFEFF]/g, "");
  const own = text.slice(0, EARLIER_MAIL.exec(text)?.index);
  return visibleLines(own)
    .flatMap((line) => {
      const match = COMMAND_LINE.exec(line.trim());
      return match ? [commandOf(match[1] ?? "")] : [];
    })
    .slice(0, MAX_COMMANDS);
}

function commandOf(text: string): Command {
  // Phones turn two hyphens into a dash.
  const flag = /(?:^|\s)(?:--|[–—])machine(?:=|\s+|$)(?:"([^"]*)"|(\S*))/i.exec(text);
  const words = (flag ? text.replace(flag[0], " ") : text).split(/\s+/).filter(Boolean);
  return { words, machine: flag ? (flag[1] ?? flag[2]) : undefined };
}

function visibleLines(text: string): string[] {
  markdown ??= new MarkdownIt("commonmark").disable([
    "emphasis",
    "link",
    "image",
    "autolink",
    "entity",
    "escape",
  ]);
  const hidden = { tags: 0, comment: false };
  const track = (html: string): void => {
    for (const [tag, closing] of html.matchAll(HIDING_TAG)) {
      if (tag === "<!--" || tag === "-->") hidden.comment = tag === "<!--";
      else if (!hidden.comment) hidden.tags = Math.max(0, hidden.tags + (closing ? -1 : 1));
    }
  };
  // Whatever is not plain text starts a line with this, so that the line cannot be a command.
  const NOT_TEXT = "\uFFFC";

  const lines: string[] = [];
  const tokens = markdown.parse(text, {});
  for (const [index, token] of tokens.entries()) {
    if (token.type === "html_block") track(token.content);
    if (token.type !== "inline") continue;
    // A mail signature's "--" makes the line above it a heading, so only "#" headings are passed over.
    const topLevel = token.level === 1 && !tokens[index - 1]?.markup.startsWith("#");
    let line = "";
    for (const child of token.children ?? []) {
      const shown = topLevel && hidden.tags === 0 && !hidden.comment;
      if (child.type.endsWith("break")) line += "\n";
      else if (child.type === "code_inline") line += `\`${child.content}\``;
      else {
        line += shown && child.type === "text" ? child.content : NOT_TEXT;
        track(child.content);
      }
    }
    lines.push(...line.split("\n").filter((each) => !each.trimStart().startsWith(NOT_TEXT)));
  }
  return lines.map((line) => line.replaceAll(NOT_TEXT, ""));
}

/** The name that the words begin with, in any case and with spaces, dashes or underscores, and the words after it. */
export function takeName(words: string[], names: string[]): { name: string; rest: string[] } | undefined {
  const loose = (text: string): string => text.toLowerCase().replace(/[\s_\-‐-―]+/g, "_");
  for (let count = Math.min(words.length, 8); count > 0; count--) {
    const typed = words.slice(0, count).join(" ");
    const tidy = typed.replace(/[.,:;!]+$/, "").replace(/^[`"']|[`"']$/g, "");
    const alike = [...new Set(names)].filter((name) => loose(name) === loose(tidy));
    const name =
      names.find((each) => each === typed || each === tidy) ?? (alike.length === 1 ? alike[0] : undefined);
    if (name !== undefined) return { name, rest: words.slice(count) };
  }
  return undefined;
}

/** Splits what follows a transition into the commit that it names, bare or as a link, and the reason. */
export function takeCommit(words: string[]): { commit?: string; reason: string } {
  const [first = "", ...rest] = words;
  const [, id] = /^(?:https?:\S*\/commits?\/|[`(@]*)([0-9a-f]{4,40})[`).,:;!]*$/i.exec(first) ?? [];
  // "face" and "1234" are words; "3f9c2" is an attempt at a commit.
  const isCommit = id !== undefined && (id.length >= 7 || (/\d/.test(id) && /[a-f]/i.test(id)));
  return isCommit ? { commit: id.toLowerCase(), reason: rest.join(" ") } : { reason: words.join(" ") };
}
