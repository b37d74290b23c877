import { randomUUID } from "node:crypto";
import pg from "pg";

const server = process.env.DIAL_TEST_DATABASE_URL;

/** Whether there is a PostgreSQL server to test `what` on. If not, it says so. */
export function hasDatabase(what: string): boolean {
  if (!server)
    process.stderr.write(`Skipping ${what}: DIAL_TEST_DATABASE_URL is not set. Use .ci/with-postgres.\n`);
  return Boolean(server);
}

export async function query(connectionString: string, text: string): Promise<any[]> {
  const client = new pg.Client({ connectionString });
  await client.connect();
  return client
    .query(text)
    .then(({ rows }) => rows)
    .finally(() => client.end());
}

/** A new, empty database on the test server. */
export async function newDatabase(): Promise<{ url: string; drop(): Promise<void> }> {
  const name = `test_${randomUUID().replaceAll("-", "")}`;
  await query(server!, `CREATE DATABASE ${name}`);
  const url = Object.assign(new URL(server!), { pathname: name }).href;
  return {
    url,
    drop: async () => void (await query(server!, `DROP DATABASE IF EXISTS ${name} WITH (FORCE)`)),
  };
}
