import ignore from "ignore";

/** GitHub does not load a CODEOWNERS file of this size or more. */
const MAX_BYTES = 3_000_000;
const OWNER = /^(@[\w-]+(\/[\w.-]+)?|[^@\s]+@[^@\s]+)$/;

/** Reads a CODEOWNERS file as GitHub does, and gives the owners of a path: "@user", "@org/team" or an email. */
export function parseCodeowners(bytes: Uint8Array): (path: string) => string[] {
  const lines = bytes.length < MAX_BYTES ? new TextDecoder().decode(bytes).split(/\r?\n/) : [];
  const rules = lines.flatMap((line) => {
    const [pattern = "", ...owners] = line
      .replace(/(^|\s)#.*/, "")
      .trim()
      .split(/(?<!\\)\s+/);
    const unsupported = /^!|^\\#|(?<!\\)\[/.test(pattern);
    if (!pattern || unsupported || !owners.every((owner) => OWNER.test(owner))) return [];
    return [{ matches: matcher(pattern), owners }];
  });
  return (path) => rules.findLast(({ matches }) => matches(path))?.owners ?? [];
}

function matcher(pattern: string): (path: string) => boolean {
  const rule = ignore({ ignorecase: false, allowRelativePaths: true }).add(pattern);
  // Unlike in .gitignore, "docs/*" does not reach into the folders under docs.
  const shallow = pattern.endsWith("/*");
  return (path) => {
    const folder = path.slice(0, path.lastIndexOf("/") + 1);
    const viaFolder = shallow && !pattern.includes("**") && folder !== "" && rule.ignores(folder);
    return rule.ignores(path) && !viaFolder;
  };
}
