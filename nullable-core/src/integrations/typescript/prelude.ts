function isObject(input: unknown): input is { [key: string]: unknown } {
  return typeof input === "object" && input !== null && !Array.isArray(input);
}

/** Names that fold alike differ only by case, `_`, `-` or spaces. */
function fold(name: string): string {
  return Array.from(name.replace(/[-_\p{White_Space}]/gu, ""), (letter) => letter.toLowerCase()).join("");
}

type Report = (issue: { message: string; path: [v.IssuePathItem, ...v.IssuePathItem[]] }) => void;

function step(input: { [key: string]: unknown }, key: string): v.ObjectPathItem {
  return { type: "object", origin: "value", input, key, value: input[key] };
}

/** The value of one entry of a map, once it and its key have been checked. */
function mapValue(at: v.ObjectPathItem, name: string, keys: v.GenericSchema, values: v.GenericSchema, report: Report): unknown {
  const [key, value] = [v.safeParse(keys, name), v.safeParse(values, at.value)];
  for (const issue of [...(key.issues ?? []), ...(value.issues ?? [])]) {
    report({ message: issue.message, path: [at, ...(issue.path ?? [])] });
  }
  return value.output;
}

/** Unlike `v.record`, it refuses a list, and checks keys such as `constructor` too. */
function dictionary<Values extends v.GenericSchema>(keys: v.GenericSchema, values: Values) {
  return v.pipe(
    v.custom<{ [key: string]: v.InferInput<Values> }>(isObject, "expected an object"),
    v.rawTransform(({ dataset: { value }, addIssue }) => {
      const checked = Object.keys(value).map((key) => [key, mapValue(step(value, key), key, keys, values, addIssue)]);
      const names = Object.keys(value).map((key) => v.safeParse(keys, key).output);
      if (new Set(names).size < names.length) addIssue({ message: "has a key more than once" });
      return Object.fromEntries(checked) as { [key: string]: v.InferOutput<Values> };
    }),
  );
}

/** What is left of a key without its prefixes, if it has them. */
type Strip = (key: string) => string | undefined;

/** What follows a prefix that is spelled in another way. If the prefix ends a word, so must that spelling. */
function afterAlike(prefix: string, key: string): string | undefined {
  const cut = Array.from({ length: key.length + 1 }, (_, at) => at).find((at) => fold(key.slice(0, at)) === fold(prefix));
  if (cut === undefined) return undefined;
  const [sent, rest] = [key.slice(0, cut), key.slice(cut)];
  const word = rest.replace(/^[-_\p{White_Space}]+/u, "");
  const isHump = /\p{Lowercase}$/u.test(sent) && /^\p{Uppercase}/u.test(rest);
  return isHump || word !== rest || fold(prefix.slice(-1)) !== "" ? word : undefined;
}

function afterPrefixes(prefixes: [prefix: string, isLoose: boolean][]): Strip {
  return (key) =>
    prefixes.reduce<string | undefined>((rest, [prefix, isLoose]) => {
      if (rest?.startsWith(prefix)) return rest.slice(prefix.length);
      return rest !== undefined && isLoose ? afterAlike(prefix, rest) : undefined;
    }, key);
}

/** How an object treats its keys, beside the names of its entries. */
type Keys = {
  /** The entries that say which variant it is. */
  tags?: string[];
  aliases?: [alias: string, name: string][];
  anyCase?: string[];
  /** The entries whose prefixes are compared apart from what follows them. */
  prefixed?: [name: string, strip: Strip][];
  /** The entries whose misspellings are no error. */
  unwatched?: string[];
  /** What takes the other keys that have a prefix. */
  rest?: [prefix: string | Strip, keys: v.GenericSchema, values: v.GenericSchema][];
  deny?: boolean;
};

/** A `v.object` that refuses a list, and that reads aliases and finds misspelled keys as the server does. */
function model<Entries extends v.ObjectEntries>(entries: Entries, keys: Keys = {}) {
  const names = [...Object.keys(entries).map((name): [string, string] => [name, name]), ...(keys.aliases ?? [])];
  const alike = (key: string) => names.filter(([own]) => fold(own) === fold(key)).map(([, name]) => name);
  const spells = (key: string, own: string, name: string) => {
    const strip = keys.prefixed?.find(([entry]) => entry === name)?.[1] ?? String;
    const [sent, declared = own] = [strip(key), strip(own)];
    return sent !== undefined && (keys.anyCase?.includes(name) ? fold(sent) === fold(declared) : sent === declared);
  };
  const nameOf = (key: string) => (names.find(([own]) => own === key) ?? names.find(([own, name]) => spells(key, own, name)))?.[1];
  const restOf = (key: string) => {
    for (const [prefix, ofKeys, ofValues] of keys.rest ?? []) {
      const name = typeof prefix !== "string" ? prefix(key) : key.startsWith(prefix) ? key.slice(prefix.length) : undefined;
      if (name !== undefined) return { name, ofKeys, ofValues };
    }
    return undefined;
  };
  const sorted = (input: { [key: string]: unknown }, report: Report) => {
    const [known, sent] = [Object.create(null) as { [key: string]: unknown }, Object.keys(input).map(nameOf)];
    for (const key of Object.keys(input)) {
      const [name, at, rest] = [nameOf(key), step(input, key), restOf(key)];
      const meant = alike(key).find((name) => !sent.includes(name) && !keys.unwatched?.includes(name));
      if (name !== undefined && name in known) report({ message: "is given more than once", path: [at] });
      else if (name !== undefined) known[name] = at.value;
      else if (rest) known[key] = mapValue(at, rest.name, rest.ofKeys, rest.ofValues, report);
      else if (meant !== undefined) report({ message: `is not a known field; did you mean ${meant}?`, path: [at] });
      else if (keys.deny) report({ message: "is not a known field", path: [at] });
    }
    return known;
  };
  const hasTags = (input: { [key: string]: unknown }) =>
    (keys.tags ?? []).every((tag) => v.is(entries[tag]!, Object.entries(input).find(([key]) => nameOf(key) === tag)?.[1]));
  const schema = v.pipe(
    v.custom<{ [key: string]: unknown }>(isObject, "expected an object"),
    v.rawTransform(({ dataset, addIssue }) => sorted(dataset.value, addIssue)),
    (keys.rest ? v.looseObject(entries) : v.object(entries)) as v.GenericSchema<{ [key: string]: unknown }>,
  );
  type Plain = v.ObjectSchema<Entries, undefined>;
  return Object.assign(schema as unknown as v.GenericSchema<v.InferInput<Plain>, v.InferOutput<Plain>>, { entries, hasTags });
}

/** A `v.union` that gives the issues of the variant that the input names. */
function either<const Options extends readonly (v.GenericSchema & { hasTags?: (input: { [key: string]: unknown }) => boolean })[]>(options: Options) {
  return v.lazy((input) => {
    const named = options.filter((option) => isObject(input) && (option.hasTags?.(input) ?? true));
    return named.length === 1 ? named[0]! : v.union(named.length ? named : options);
  }) as v.GenericSchema<v.InferInput<Options[number]>, v.InferOutput<Options[number]>>;
}

function anyCase(names: string[]) {
  return v.pipe(v.string(), v.check((name) => names.map(fold).includes(fold(name)), `must be ${names[0]}`));
}

function otherName(known: unknown[]) {
  return v.pipe(v.union([v.string(), v.number(), v.boolean()]), v.check((name) => !known.includes(name)));
}

function otherNameInAnyCase(known: unknown[]) {
  const isKnown = (name: unknown) => typeof name === "string" && known.some((own) => typeof own === "string" && fold(own) === fold(name));
  return v.pipe(otherName(known), v.check((name) => !isKnown(name)));
}

/** JSON text in which the order of keys does not count. */
function canonical(value: unknown): string {
  const byKey = (entries: [string, unknown][]) => entries.sort(([left], [right]) => (left < right ? -1 : 1));
  return JSON.stringify(value, (_, part: unknown) => (isObject(part) ? Object.fromEntries(byKey(Object.entries(part))) : part));
}

function isUnique(items: unknown[]): boolean {
  return new Set(items.map(canonical)).size === items.length;
}

function isAmong(value: unknown, values: unknown[]): boolean {
  return values.map(canonical).includes(canonical(value));
}

/** As Rust trims, which differs from JavaScript in two characters. */
function trimmed(text: string): string {
  return text.replace(/^\p{White_Space}+|(?<!\p{White_Space})\p{White_Space}+$/gu, "");
}

/** The shortest digits of a number, and the power of ten that they count in. */
function decimalOf(number: number): [digits: bigint, power: number] {
  const [digits = "0", power = "0"] = Math.abs(number).toExponential().replace(".", "").split("e");
  return [BigInt(Number.isFinite(number) ? digits : 0), Number(power) - digits.length + 1];
}

function hasPrecision(number: number, places: number): boolean {
  return -decimalOf(number)[1] <= places;
}

function isMultiple(number: number, factor: number): boolean {
  const [[digits, power], [factorDigits, factorPower]] = [decimalOf(number), decimalOf(factor)];
  const shifted = (whole: bigint, places: number) => whole * BigInt(10) ** BigInt(Math.max(places, 0));
  return shifted(digits, power - factorPower) % shifted(factorDigits, factorPower - power) === BigInt(0);
}

function isLuhn(text: string): boolean {
  const weighted = Array.from(text, Number).reverse().map((digit, place) => digit << place % 2);
  return /^[0-9]{2,}$/.test(text) && weighted.reduce((sum, product) => sum + (product > 9 ? product - 9 : product), 0) % 10 === 0;
}

function isIpv4(text: string): boolean {
  const octets = text.split(".");
  return octets.length === 4 && octets.every((octet) => /^(0|[1-9][0-9]{0,2})$/.test(octet) && Number(octet) < 256);
}

function isIpv6(text: string): boolean {
  const last = text.lastIndexOf(":") + 1;
  const halves = (isIpv4(text.slice(last)) ? `${text.slice(0, last)}0:0` : text).split("::");
  const groups = halves.flatMap((half) => (half === "" ? [] : half.split(":")));
  const isCounted = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
  return isCounted && groups.every((group) => /^[0-9A-Fa-f]{1,4}$/.test(group));
}

function isIp(text: string): boolean {
  return isIpv4(text) || isIpv6(text);
}

function isCidr(text: string): boolean {
  const [, address = "", bits] = /^(.*)\/(0|[1-9][0-9]{0,2})$/.exec(text) ?? [];
  return isIp(address) && Number(bits) <= (isIpv4(address) ? 32 : 128);
}

function isHostname(text: string): boolean {
  const isLabel = (label: string) => /^(?!-)[-A-Za-z0-9]{1,63}(?<!-)$/.test(label);
  return text.length <= 253 && text.split(".").every(isLabel) && !/(^|\.)[0-9]+$/.test(text);
}

function isEmail(text: string): boolean {
  const at = text.lastIndexOf("@");
  const [local, domain] = [text.slice(0, Math.max(at, 0)), text.slice(at + 1)];
  const isLocal = local.split(".").every((word) => /^[-A-Za-z0-9!#$%&'*+/=?^_`{|}~]+$/.test(word)) || /^"([ !#-[\]-~]|\\[ -~])*"$/.test(local);
  const [, version, address] = /^\[(IPv6:)?(.*)\]$/.exec(domain) ?? [];
  const isDomain = address === undefined ? domain.includes(".") && isHostname(domain) : (version ? isIpv6 : isIpv4)(address);
  return text.length <= 254 && local.length <= 64 && isLocal && isDomain;
}

function isUuid(text: string, version?: number): boolean {
  const hasVersion = version === undefined || (text[14] === String(version) && /[89ABab]/.test(text[19] ?? ""));
  return /^[0-9A-Fa-f]{8}(-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12}$/.test(text) && hasVersion;
}

function isAnyUuid(text: string): boolean {
  return /^[0-9A-Fa-f]{32}$/.test(text) || isUuid(text.replace(/^\{(.*)\}$|^urn:uuid:(.*)$/, "$1$2"));
}

function isAbsoluteUrl(text: string): boolean {
  try {
    return Boolean(new URL(text));
  } catch {
    return false;
  }
}

/** What a browser would mend does not pass. */
function isUrl(text: string, schemes: string[]): boolean {
  const scheme = text.slice(0, text.indexOf(":")).toLowerCase();
  const isMended = /^(https?|wss?|ftp|file)$/.test(scheme) && (!/^file:\/\/|^[^:]*:\/\/(?!\/)/i.test(text) || /^[^?#]*\\/.test(text));
  return schemes.includes(scheme) && isAbsoluteUrl(text) && !isMended && !/[\p{White_Space}\p{Cc}]/u.test(text);
}

function isDate(text: string): boolean {
  const time = Date.parse(`${text}T00:00:00Z`);
  return /^[0-9]{4}-[0-9]{2}-[0-9]{2}$/.test(text) && !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
}

/** A leap second comes only at the end of a day in UTC. `ahead` is the offset of the zone, in minutes. */
function isTime(text: string, ahead = 0): boolean {
  const [, hour, minute, second] = /^([01][0-9]|2[0-3]):([0-5][0-9]):([0-5][0-9]|60)(?:\.[0-9]+)?$/.exec(text) ?? [];
  return hour !== undefined && (second !== "60" || (Number(hour) * 60 + Number(minute) + 1 - ahead) % 1440 === 0);
}

function isLocalDateTime(text: string, ahead = 0): boolean {
  return isDate(text.slice(0, 10)) && /[Tt]/.test(text[10] ?? "") && isTime(text.slice(11), ahead);
}

function isZonedDateTime(text: string): boolean {
  const [, local = "", sign, hours = 0, minutes = 0] = /^(.*)(?:[Zz]|([-+])([01][0-9]|2[0-3]):([0-5][0-9]))$/.exec(text) ?? [];
  const ahead = (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
  const year = new Date(Date.parse(`${local.slice(0, 16).toUpperCase()}Z`) - ahead * 60_000).getUTCFullYear();
  return isLocalDateTime(local, ahead) && year >= 0 && year <= 9999;
}
