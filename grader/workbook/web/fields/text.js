/** The values of a form's fields, as YAML. */

import { WRITERS } from "workbook/fields/grammars/text.js";
import { UNPRINTABLE, name, quoted } from "workbook/yaml/scalars.js";

/**
 * @typedef {import("workbook/fields/types.js").Field} Field
 * @typedef {import("workbook/sheet/work.js").Values} Values
 * @typedef {{token: string, regex: string, when: string}} Rule
 * @typedef {object} Spot Where a field's value was written.
 * @property {string} key
 * @property {number} line
 * @property {number} column That of its opening quote; in a block, the one before its text.
 * @property {string} value
 * @property {string} [box] What a message calls its box, if the field has many that look alike.
 * @property {boolean} [inBlock]
 */

/**
 * Prose as a block, which staff can read in the file as it was typed.
 * @type {(key: string, text: string) => string[]}
 */
function proseLines(key, text) {
  const plain = text.replace(UNPRINTABLE, (sign) => ("\n\t".includes(sign) ? sign : " "));
  const lines = plain.trim().split("\n");
  return [`${key}: |`, ...lines.map((line) => `  ${line}`)];
}

/** @type {(value: Values[string] | undefined) => string[]} */
export const textsOf = (value) => [value ?? []].flat().filter((item) => typeof item === "string");

/** @type {(value: Values[string] | undefined) => Rule[]} */
export const rulesOf = (value) => [value ?? []].flat(2).filter((item) => typeof item !== "string");

/**
 * A blank box is no answer, so the empty word is typed as ε. It is written as a pair of quotes,
 * since in a file ε is a symbol wherever the alphabet has it.
 * @param {string} typed
 */
export const asWord = (typed) => (typed.trim() === "ε" ? "" : typed);

/** @type {(field: Field, typed: string) => string} */
const meant = ({ wordlike }, typed) => (wordlike ? asWord(typed) : typed);

/**
 * The texts that a list field hands in.
 * @type {(field: Field, value: Values[string] | undefined) => string[]}
 */
function entries({ kind }, value) {
  const texts = textsOf(value);
  if (kind === "steps") return texts.slice(0, texts.findLastIndex((text) => text.trim()) + 1);
  if (kind === "words") return texts.filter(Boolean);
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
    if (kind in WRITERS) {
      WRITERS[kind](field, values[key], { lines, spots });
    } else if (kind === "line") {
      const [text] = textsOf(values[key]);
      // A space may be a word or a regex, but it fills no blank of a proof.
      if (field.before ? text?.trim() : text) put(key, `${key}: `, meant(field, text));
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
        // An empty box is written as nothing, which is refused, where quotes would be the empty word.
        if (rule.token) put(key, "  - token: ", rule.token);
        else lines.push("  - token:");
        if (rule.regex) put(key, "    regex: ", meant(field, rule.regex));
        else lines.push("    regex:");
        if (rule.when) put(key, "    when: ", rule.when);
      }
    } else {
      const texts = entries(field, values[key]);
      if (texts.length) lines.push(`${key}:`);
      for (const text of texts) put(key, "  - ", meant(field, text));
    }
  }
  return { text: lines.join("\n"), spots };
}
