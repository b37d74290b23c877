/** An answer other than success. `type` is what GraphQL calls it. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly errors?: unknown[],
    readonly type = { 403: "FORBIDDEN", 404: "NOT_FOUND" }[status] ?? "UNPROCESSABLE",
  ) {
    super(message);
  }
}

export function refuse(status: number, message: string, errors?: unknown[]): never {
  throw new Refusal(status, message, errors);
}

export function notFound(message = "Not Found"): never {
  return refuse(404, message);
}

export function invalid(resource: string, field: string, message: string): never {
  return refuse(422, "Validation Failed", [{ resource, code: "custom", field, message }]);
}

/** GitHub's check of a request against its JSON schema. */
export function expectValid(holds: unknown, problem: string): void {
  if (!holds) refuse(422, `Invalid request.\n\n${problem}`);
}

export function expectText(value: unknown, field: string, max = Infinity, unit = "characters"): void {
  expectValid(typeof value === "string", `"${field}" wasn't supplied as a string.`);
  const size = unit === "bytes" ? Buffer.byteLength(value as string) : [...(value as string)].length;
  expectValid(size <= max, `Only ${max} ${unit} are allowed in "${field}"; ${size} were supplied.`);
}

export function expectOneOf(value: unknown, field: string, allowed: string[]): void {
  expectValid(allowed.includes(value as string), `"${field}": ${value} is not one of ${allowed.join(", ")}.`);
}
