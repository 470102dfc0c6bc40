// Holds the generated schemas to the verdicts of `parse`, which `tests/web/typescript.rs` has exported.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import * as v from "valibot";
import { PresenceSchema } from "./built/exports/presence-schema.js";
import { excuseFor, withNotes } from "./notes.js";

const read = (name) => readFileSync(`exports/${name}`, "utf8");

/** The exceptions that `docs/typescript.md` lists. `fault` is the error of the side that refuses. */
const exceptions = {
  "integers past 2^53": ({ document, source }) => /Value\(-?[0-9]{19}/.test(source) && /[0-9]{16}|e\+/.test(JSON.stringify(document)),
  "rounding to f32": ({ document, source }) => source.includes("fround") && JSON.stringify(document).includes("e-"),
  "an integer key that is not plain digits": ({ fault }) => fault.includes("Expected /^[-+]?[0-9]+$/"),
  "a tag twice, in two spellings, for an other variant": ({ source, fault }) => source.includes("otherNameInAnyCase(") && fault === "is given more than once",
};

const counts = { models: 0, exact: 0, documents: 0, refused: 0, "left to the server": 0 };
const count = (what) => (counts[what] = (counts[what] ?? 0) + 1);
const differences = [];
for (const name of readdirSync("exports").flatMap((file) => /(.*)\.cases\.json$/.exec(file)?.[1] ?? [])) {
  const [{ default: schema }, source] = [await import(`./built/exports/${name}.schema.js`), read(`${name}.schema.ts`)];
  const noted = await withNotes(`built/exports/${name}.schema.js`);
  count("models");
  if (!source.includes("Left to the server")) count("exact");
  for (const [document, errors] of JSON.parse(read(`${name}.cases.json`))) {
    const { success, issues } = v.safeParse(schema, document);
    count("documents");
    if (errors !== null) count("refused");
    if (success === (errors === null)) continue;
    const excuses = errors?.map((error) => excuseFor(noted, document, error));
    const missed = errors?.filter((_, at) => !excuses[at]).map(({ path, message }) => `${path.join(".")}: ${message}`);
    const fault = missed?.join("; ") ?? issues[0].message;
    const exception = missed?.length === 0 ? excuses[0] : Object.keys(exceptions).find((what) => exceptions[what]({ document, source, fault }));
    if (exception) count(exception);
    else differences.push(`${name}: only ${success ? "parse" : "Valibot"} refuses ${JSON.stringify(document)}: ${fault}`);
  }
}

const { sample, verdicts } = JSON.parse(read("presence.json"));
for (const [key, state, verdict] of verdicts) {
  const document = { ...sample, [key]: state === "null" ? null : undefined };
  if (state === "missing") delete document[key];
  if (v.is(PresenceSchema, document) !== verdict) differences.push(`presence: ${key} is ${state}, and parse says ${verdict}`);
}
assert.equal(v.parse(PresenceSchema, sample).defaulted, 3);

console.log(counts);
differences.forEach((difference) => console.error(difference));
assert.equal(differences.length, 0);
assert.ok(counts.exact > 50, "few models were exported");
