/** Writes answers as YAML. Only the checker reads it. */

/**
 * @typedef {import("workbook/canvas/types.js").Machine} Machine
 * @typedef {import("workbook/checker/types.js").Field} Field
 * @typedef {import("workbook/sheet/work.js").Values} Values
 * @typedef {{token: string, regex: string, when: string}} Rule
 * @typedef {{key: string, line: number, column: number, value: string}} Spot Where a field's value
 *   was written; the column is that of its opening quote.
 */

const PLAIN = /^[A-Za-z][\w-]*$/;
const RESERVED = /^(null|true|false|yes|no|on|off)$/i;
/** What YAML takes for a line break, or refuses. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/gu;

/** @param {string} text */
function doubleQuoted(text) {
  const escape = (/** @type {string} */ sign) =>
    `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(UNPRINTABLE, escape);
}

/** @param {string} text */
const name = (text) => (PLAIN.test(text) && !RESERVED.test(text) ? text : doubleQuoted(text));

/** Single quotes leave a regex's backslashes as they were typed. @param {string} text */
export function quoted(text) {
  return text.search(UNPRINTABLE) < 0 ? `'${text.replaceAll("'", "''")}'` : doubleQuoted(text);
}

/**
 * Prose as a block, which staff can read in the file as it was typed.
 * @type {(key: string, text: string) => string[]}
 */
function proseLines(key, text) {
  const plain = text.replace(UNPRINTABLE, (sign) => ("\n\t".includes(sign) ? sign : " "));
  const lines = plain.trim().split("\n");
  return [`${key}: |`, ...lines.map((line) => `  ${line}`)];
}

/** @param {Machine} machine */
export function machineText({ states, edges }) {
  if (states.length === 0) return "";
  const names = new Map(states.map((state) => [state.id, name(state.name)]));
  const list = (/** @type {typeof states} */ some) =>
    `[${some.map(({ id }) => names.get(id)).join(", ")}]`;
  const moves = edges.map(
    ({ from, label, to }) =>
      `  - [${names.get(from)}, ${doubleQuoted(label || "unlabelled")}, ${names.get(to)}]`,
  );
  const places = states.map(
    ({ id, x, y }) => `${names.get(id)}: [${Math.round(x)}, ${Math.round(y)}]`,
  );
  return [
    `states: ${list(states)}`,
    `start: ${list(states.filter((state) => state.start))}`,
    `accept: ${list(states.filter((state) => state.accepting))}`,
    moves.length ? "transitions:" : "transitions: []",
    ...moves,
    `layout: {${places.join(", ")}}`,
  ].join("\n");
}

/** The text without the positions that `machineText` wrote. @param {string} text */
export const withoutLayout = (text) => text.replace(/\nlayout: \{.*\]\}$/, "");

/** @type {(value: Values[string] | undefined) => string[]} */
export const textsOf = (value) => [value ?? []].flat().filter((item) => typeof item === "string");

/** @type {(value: Values[string] | undefined) => Rule[]} */
export const rulesOf = (value) => [value ?? []].flat().filter((item) => typeof item !== "string");

/**
 * The texts that a list field hands in. A blank box is no answer, so the empty word is typed as ε.
 * @type {(field: Field, value: Values[string] | undefined) => string[]}
 */
function entries({ kind }, value) {
  const texts = textsOf(value);
  if (kind === "steps") return texts.slice(0, texts.findLastIndex((text) => text.trim()) + 1);
  if (kind === "words") return texts.filter(Boolean).map((word) => (word === "ε" ? "" : word));
  return texts.filter((text) => text.trim());
}

/** @type {(fields: Field[], values: Values) => {text: string, spots: Spot[]}} */
export function fieldsText(fields, values) {
  /** @type {string[]} */
  const lines = [];
  /** @type {Spot[]} */
  const spots = [];
  /** @type {(key: string, lead: string, value: string) => void} */
  const put = (key, lead, value) => {
    lines.push(lead + quoted(value));
    spots.push({ key, line: lines.length, column: lead.length + 1, value });
  };
  for (const field of fields) {
    const { key, kind } = field;
    if (kind === "line") {
      const [text] = textsOf(values[key]);
      if (text) put(key, `${key}: `, text);
    } else if (kind === "text") {
      const [text] = textsOf(values[key]);
      if (text?.trim()) lines.push(...proseLines(key, text));
    } else if (kind === "one" || kind === "several") {
      const chosen = textsOf(values[key]).map(name).join(", ");
      const isList = kind === "several" || chosen.includes(",");
      if (chosen) lines.push(`${key}: ${isList ? `[${chosen}]` : chosen}`);
    } else if (kind === "sort") {
      // Both lists are written, or the words not yet sorted would be taken to be on the other.
      const sides = ["accepts", "rejects"].map((side) => ({ side, words: textsOf(values[side]) }));
      if (sides.every(({ words }) => words.length === 0)) continue;
      for (const { side, words } of sides) lines.push(`${side}: [${words.map(quoted).join(", ")}]`);
    } else if (kind === "rules") {
      const rules = rulesOf(values[key]).filter((rule) => rule.token || rule.regex || rule.when);
      if (rules.length) lines.push(`${key}:`);
      for (const rule of rules) {
        put(key, "  - token: ", rule.token);
        put(key, "    regex: ", rule.regex);
        if (rule.when) put(key, "    when: ", rule.when);
      }
    } else {
      const texts = entries(field, values[key]);
      if (texts.length) lines.push(`${key}:`);
      for (const text of texts) put(key, "  - ", text);
    }
  }
  return { text: lines.join("\n"), spots };
}

/**
 * The file to hand in. The checker splits it by its first line and its indentation, and so gives
 * back even a text that is not YAML.
 * @param {{id: string, text: string}[]} answers
 */
export function answersFile(answers) {
  const lines = answers.flatMap(({ id, text }) => [
    `  ${name(id)}:`,
    ...text.split("\n").map((line) => `    ${line}`),
  ]);
  return ["# Saved by the automata-grader workbook.", "answers:", ...lines, ""].join("\n");
}
