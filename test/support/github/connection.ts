import { type GraphQLResolveInfo, Kind } from "graphql";
import { Refusal } from "./refusal.ts";

const MAX_PAGE = 100;
const cursorOf = (key: string) => Buffer.from(`cursor:${key}`).toString("base64");
const keyOf = (cursor: string) => Buffer.from(cursor, "base64").toString().slice("cursor:".length);
export const sortable = (value: number) => `${value}`.padStart(12, "0");

function fail(type: string, message: string): never {
  throw new Refusal(422, message, undefined, type);
}

type Order<T> = { key: (item: T, index: number) => string; descending?: boolean };

/** One page of sorted items. A cursor holds a sort key, so it keeps its place when the list changes. */
export function connection<T>(
  items: T[],
  { first, last, after, before }: Record<string, any>,
  { fieldName, fieldNodes }: GraphQLResolveInfo,
  node: (item: T) => unknown,
  { key, descending }: Order<T> = { key: (_, index) => sortable(index) },
) {
  const size = first ?? last;
  const onlyCounts = fieldNodes[0]!.selectionSet!.selections.every(
    (field) => field.kind === Kind.FIELD && field.name.value === "totalCount",
  );
  if (size == null && !onlyCounts) {
    const message = `You must provide a \`first\` or \`last\` value to properly paginate the \`${fieldName}\` connection.`;
    fail("MISSING_PAGINATION_BOUNDARIES", message);
  }
  if (first != null && last != null) {
    fail(
      "INVALID_PAGINATION",
      `Passing both \`first\` and \`last\` to paginate \`${fieldName}\` is not supported.`,
    );
  }
  if (size > MAX_PAGE || size < 0) {
    const message = `Requesting ${size} records on the \`${fieldName}\` connection exceeds the limit of ${MAX_PAGE} records.`;
    fail("EXCESSIVE_PAGINATION", message);
  }
  const precedes = (a: string, b: string) => (descending ? a > b : a < b);
  const all = items.map((item, index) => ({ item, index, key: key(item, index) }));
  const window = all.filter(
    (edge) => (!after || precedes(keyOf(after), edge.key)) && (!before || precedes(edge.key, keyOf(before))),
  );
  const page = last == null ? window.slice(0, first) : window.slice(Math.max(0, window.length - last));
  const [start, end] = [page[0], page.at(-1)];
  return {
    totalCount: items.length,
    nodes: () => page.map(({ item }) => node(item)),
    edges: () => page.map((edge) => ({ cursor: cursorOf(edge.key), node: node(edge.item) })),
    pageInfo: {
      hasPreviousPage: !!start && start.index > 0,
      hasNextPage: !!end && end.index < items.length - 1,
      startCursor: start ? cursorOf(start.key) : null,
      endCursor: end ? cursorOf(end.key) : null,
    },
  };
}
