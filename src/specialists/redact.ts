export const REDACTED = "[REDACTED]";

/** Anything shorter is a placeholder, and replacing it would garble ordinary text. */
const MIN_SECRET_LENGTH = 6;
/** The dummy key that Ollama's manual tells everyone to use. */
const PLACEHOLDER = "ollama";

/** Copies a value with the secrets taken out of every string in it. */
export type Redact = <T>(value: T) => T;

export function createRedactor(secrets: (string | undefined)[]): Redact {
  const forms = secrets
    .map((secret) => secret?.trim() ?? "")
    .filter((secret) => secret.length >= MIN_SECRET_LENGTH && secret !== PLACEHOLDER)
    .flatMap((secret) => [
      secret,
      JSON.stringify(secret).slice(1, -1),
      new URLSearchParams({ secret }).toString().slice("secret=".length),
      Buffer.from(secret).toString("base64").replace(/=+$/, ""),
    ]);
  // Longest first, so that a secret which holds another leaves no remainder.
  const ordered = [...new Set(forms)].sort((a, b) => b.length - a.length);
  const clean = (text: string): string =>
    ordered.reduce((rest, form) => rest.replaceAll(form, REDACTED), text);

  const walk = (value: unknown): unknown => {
    if (typeof value === "string") return clean(value);
    if (Array.isArray(value)) return value.map(walk);
    if (typeof value !== "object" || value === null || value instanceof Date) return value;
    return Object.fromEntries(Object.entries(value).map(([key, inner]) => [clean(key), walk(inner)]));
  };
  return <T>(value: T): T => walk(value) as T;
}
