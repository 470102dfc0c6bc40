// `?` and `| null` are exact: each line that is marked must fail to compile. `tests/web/typescript.rs` exports the models.
import type { InferInput } from "valibot";
import type { OrderInput, OrderPatch } from "./exports/order-types.js";
import type { PresenceSchema } from "./exports/presence-schema.js";
import type { PresenceInput, PresenceOutput, PresencePatch } from "./exports/presence-types.js";

const least = { plain: 1, undefinedable: 1, required_nullable: null, secret: "a", login: "a" };
const written = { plain: 1, required_nullable: null, defaulted: 3, id: 1, login: "a", copy: 1, counts: {} };

export const inputs: PresenceInput[] = [
  least,
  { ...least, option: null, optional: 1, exact_optional: 1, nullish: null, defaulted: 1, counts: { a: 1 } },
  // @ts-expect-error
  { ...least, plain: null },
  // @ts-expect-error
  { ...least, optional: null },
  // @ts-expect-error
  { ...least, exact_optional: undefined },
  // @ts-expect-error
  { plain: 1, undefinedable: 1, secret: "a", login: "a" },
  // @ts-expect-error
  { ...least, id: 1 },
  // @ts-expect-error
  { ...least, copy: 1 },
];

export const outputs: PresenceOutput[] = [
  written,
  { ...written, option: 1, nullish: null },
  // @ts-expect-error
  { ...written, option: null },
  // @ts-expect-error
  { plain: 1, required_nullable: null, id: 1, login: "a", copy: 1, counts: {} },
  // @ts-expect-error
  { ...written, secret: "a" },
];

export const patches: PresencePatch[] = [
  {},
  { option: null, optional: null, required_nullable: null, secret: "b", counts: { a: null } },
  // @ts-expect-error
  { plain: null },
  // @ts-expect-error
  { defaulted: null },
  // @ts-expect-error
  { login: "b" },
  // @ts-expect-error
  { id: 1 },
];

export const inferred: InferInput<typeof PresenceSchema>[] = [
  least,
  // @ts-expect-error
  { ...least, plain: "1" },
];

export const orderPatches: OrderPatch[] = [
  { lines: [{ id: 2, count: 3 }, { price: 6, count: 1 }] },
  // @ts-expect-error
  { lines: [{ id: 1 }] },
  // @ts-expect-error
  { lines: [{ id: 1, count: 1, shipped: 2 }] },
  // @ts-expect-error
  { gift: { id: 2 } },
];

export const orders: OrderInput[] = [
  { lines: [{ price: 5, count: 1 }] },
  // @ts-expect-error
  { lines: [{ id: 1, price: 5, count: 1 }] },
];
