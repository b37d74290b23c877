import { randomUUID } from "node:crypto";
import pg from "pg";
import { describe, expect, it, onTestFinished } from "vitest";
import { createPostgresStore } from "../../src/store/postgres.ts";
import { changes, get, put, storeContract } from "./contract.ts";

const connectionString = process.env.DIAL_TEST_DATABASE_URL;
if (!connectionString) {
  process.stderr.write(
    "Skipping PostgreSQL: DIAL_TEST_DATABASE_URL is not set. Use .ci/with-postgres npm test.\n",
  );
}

/** An empty schema, and a way to open pools on it. Its default isolation is one that the store must not rely on. */
async function newDatabase() {
  const schema = `test_${randomUUID().replaceAll("-", "")}`;
  const pools: pg.Pool[] = [];
  const options = `-c search_path=${schema} -c default_transaction_isolation=repeatable\\ read`;
  const newPool = () => {
    pools.push(new pg.Pool({ connectionString, options, idleTimeoutMillis: 200 }));
    return pools.at(-1)!;
  };
  await newPool().query(`CREATE SCHEMA ${schema}`);
  onTestFinished(async () => {
    await pools[0]!.query(`DROP SCHEMA ${schema} CASCADE`);
    await Promise.all(pools.map((pool) => pool.end()));
  });
  return newPool;
}

describe.skipIf(!connectionString)("the PostgreSQL store", () => {
  storeContract(async () => {
    const newPool = await newDatabase();
    return () => createPostgresStore(newPool());
  });

  it("migrates once when many replicas start together", async () => {
    const newPool = await newDatabase();
    await Promise.all(Array.from({ length: 10 }, () => createPostgresStore(newPool()).begin()));
    expect((await newPool().query("SELECT version FROM dial_migrations")).rows).toEqual([{ version: 1 }]);
  });

  it("refuses a schema from a later release, and looks again the next time", async () => {
    const newPool = await newDatabase();
    await put(createPostgresStore(newPool()), { a: "1" });
    await newPool().query("INSERT INTO dial_migrations VALUES (2)");
    const store = createPostgresStore(newPool());
    await expect(store.begin()).rejects.toThrow(/schema 2.*upgrade DIAL/);
    await newPool().query("DELETE FROM dial_migrations WHERE version = 2");
    expect(await get(store, "a")).toEqual(["1"]);
  });

  it("keeps namespaces apart", async () => {
    const pool = (await newDatabase())();
    const one = createPostgresStore(pool, { namespace: "acme/one" });
    const two = createPostgresStore(pool, { namespace: "acme/two" });
    await put(one, { a: "1", b: "1" });
    await put(two, { a: "2", b: null });
    expect(await get(one, "a", "b")).toEqual(["1", "1"]);
    expect(await (await two.begin()).list("")).toEqual(["a"]);
  });

  it("has no conflict among transactions that read different files, or share one that none changes", async () => {
    const store = createPostgresStore((await newDatabase())());
    const outcomes = await Promise.all(
      Array.from({ length: 40 }, async (_, n) => {
        const transaction = await store.begin();
        await transaction.read([`sessions/${n}`, "shared"]);
        return transaction.commit(changes({ [`sessions/${n}`]: "x" }), "Own");
      }),
    );
    expect(new Set(outcomes)).toEqual(new Set(["committed"]));
  });

  it("writes nothing, and carries on, when the connection dies during a commit", async () => {
    const pool = (await newDatabase())();
    const store = createPostgresStore(pool);
    await put(store, { a: "1" });
    await pool.query(`
      CREATE FUNCTION die() RETURNS trigger LANGUAGE plpgsql
        AS 'BEGIN PERFORM pg_terminate_backend(pg_backend_pid()); PERFORM pg_sleep(5); RETURN NEW; END';
      CREATE TRIGGER die AFTER INSERT ON dial_files FOR EACH ROW EXECUTE FUNCTION die()`);
    await expect(put(store, { a: "2", b: "2" })).rejects.toThrow(/terminat/);
    expect(await get(store, "a", "b")).toEqual(["1", undefined]);
  });
});
