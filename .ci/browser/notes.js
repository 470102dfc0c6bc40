// Says whether a generated schema may miss an error of `parse`: a "Left to the server" note must be about its place.
//
// Notes are comments, so a copy of the module is loaded in which they are data on its schemas. An error's path is then
// followed down those schemas, beside the document.
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import * as v from "valibot";

/** The code that the checks of the exported models give. A check may aim its error at any place below it. */
const CODE_OF_A_CHECK = "checked";

const PROSE = String.raw`(?:(?!\*/)[^])*`;
const COMMENT = String.raw`^( */\*\*${PROSE}Left to the server: (${PROSE})\*/\n *)`;
const NOTED_MODEL = new RegExp(String.raw`${COMMENT}export const (\w+) = `, "gm");
const NOTED_KEY = new RegExp(String.raw`${COMMENT}\[?(\w+|"(?:[^"\\]|\\.)*")\]?: `, "gm");

/** The module's own functions keep their arguments to themselves. These hand them on. */
const SPIES = `
const spy = (make, kind) => (...args) => Object.assign(make(...args), { [kind]: args });
if (typeof model === "function") model = spy(model, "asModel");
if (typeof dictionary === "function") dictionary = spy(dictionary, "asDictionary");
`;

/** The default export of the compiled module at `path`, with its notes. */
export async function withNotes(path) {
  const noteOfModel = (_, comment, note, name) =>
    `${comment}export const ${name} = { ...v.lazy(() => ${name}$), note: ${JSON.stringify(note)} };\nconst ${name}$ = `;
  const noteOfKey = (whole, _comment, _note, key) => `[Symbol()]: ${key.startsWith('"') ? key : `"${key}"`},\n${whole}`;
  const copy = path.replace(/\.js$/, ".noted.js");
  writeFileSync(copy, SPIES + readFileSync(path, "utf8").replace(NOTED_MODEL, noteOfModel).replace(NOTED_KEY, noteOfKey));
  return (await import(pathToFileURL(copy))).default;
}

const fold = (name) => String(name).replace(/[-_\s]/g, "").toLowerCase();

/** The entry of an object's schema that `key` is about, which is as it was sent. */
function entryName(entries, aliases, key) {
  const names = [...Object.keys(entries).map((name) => [name, name]), ...aliases];
  return (names.find(([own]) => own === key) ?? names.find(([own]) => fold(own) === fold(key)))?.[1];
}

/** How far the notes that were met on the way reach, from the place that the search has come to. */
const Reach = {
  /** No note is about it. */
  nothing: 0,
  /** A note is about a field or a model that holds it. */
  checksOnly: 1,
  /** A note is about it, and about the items and entries in it, down to the fields of the next model. */
  value: 2,
  /** As `value`, and about those fields too. */
  fields: 3,
};

const BY_A_NOTE = "left to the server";
const BY_ANOTHER_VARIANT = "a broken rule of one untagged variant, where another fits";

function inObject([entries, { aliases = [], rest = [] } = {}], value, reach, error) {
  const [key, ...path] = error.path;
  const name = entryName(entries, aliases, key);
  if (name !== undefined) {
    const hasNote = Object.getOwnPropertySymbols(entries).some((note) => entries[note] === name);
    const ownReach = hasNote || reach === Reach.fields ? Reach.value : Math.min(reach, Reach.checksOnly);
    return excuse(entries[name], value?.[key], ownReach, { ...error, path });
  }
  const map = rest.find(([prefix]) => (typeof prefix === "string" ? key.startsWith(prefix) : prefix(key) !== undefined));
  return map && excuse(map[2], value?.[key], reach, { ...error, path });
}

/** Whether `variant` refuses `value` for its rules alone, one of them at the place of `error`. */
function breaksTheSameRule(variant, value, error) {
  const { issues = [] } = v.safeParse(variant, value);
  const isAtError = ({ path = [] }) => JSON.stringify(path.map(({ key }) => key)) === JSON.stringify(error.path);
  return error.code !== "type" && issues.every(({ kind }) => kind === "validation") && issues.some(isAtError);
}

function inUnion(options, value, reach, error) {
  const excuses = options.filter((option) => v.is(option, value)).map((option) => excuse(option, value, reach, error));
  return excuses.find(Boolean) ?? (options.some((option) => breaksTheSameRule(option, value, error)) ? BY_ANOTHER_VARIANT : undefined);
}

/** `error` has its path from `value` on, which `schema` has accepted. */
function excuse(schema, value, outerReach, error) {
  const ownReach = schema.note?.includes("the rules of its fields") ? Reach.fields : schema.note ? Reach.value : Reach.nothing;
  const reach = Math.max(outerReach, ownReach);
  const [step, ...path] = error.path;
  const below = (inner) => excuse(inner, value?.[step], reach, { ...error, path });

  if (reach >= Reach.checksOnly && error.code === CODE_OF_A_CHECK) return BY_A_NOTE;
  if (step === undefined) {
    // Where no variant of an untagged enum fits, it is enough that one would have, but for what its notes are about.
    const isExcused = ({ errors }) => errors.every((reason) => excuse(schema, value, reach, reason));
    if (reach >= Reach.value || error.params?.reasons?.some(isExcused)) return BY_A_NOTE;
  }

  if (schema.type === "lazy") return excuse(schema.getter(value), value, reach, error);
  if (schema.wrapped) return excuse(schema.wrapped, value, reach, error);
  if (schema.type === "union") return inUnion(schema.options, value, reach, error);
  if (step === undefined) return undefined;
  if (schema.asModel) return inObject(schema.asModel, value, reach, error);
  if (schema.asDictionary) return below(schema.asDictionary[1]);
  if (schema.type === "array") return below(schema.item);
  const tuple = schema.pipe?.find((part) => part.type === "strict_tuple");
  if (tuple) return tuple.items[step] && below(tuple.items[step]);
  // The schema does not look inside this value.
  return reach >= Reach.value ? BY_A_NOTE : undefined;
}

/** Why `schema`, which is from `withNotes`, may take a document for which `parse` gave `error`. Undefined if it may not. */
export function excuseFor(schema, document, error) {
  return excuse(schema, document, Reach.nothing, error);
}
