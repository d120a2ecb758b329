/**
 * An arrow's label as a list of entries, split as the grader splits a label in YAML: at commas,
 * bars and spaces. What an entry means is the grader's business.
 */

const EMPTY_MOVE = /^\\?(eps|epsilon|varepsilon|lambda)$/i;
const ONE_CLASS = /^\[(?:\\.|[^\]\\])+\]$/u;
const SEPARATOR = /^[,| \xa0\p{Cc}]$/u;

/** @type {(sign: string) => string} */
const coded = (sign) => `\\x${sign.charCodeAt(0).toString(16).padStart(2, "0")}`;

/**
 * A symbol as it must be written to stay one symbol in any label.
 * @param {string} symbol
 */
function written(symbol) {
  if (SEPARATOR.test(symbol) || symbol === "\\") return coded(symbol);
  return /^[?[\]{}]$/.test(symbol) ? `\\${symbol}` : symbol;
}

/**
 * Each entry means among others what it meant in this label.
 * @param {string} label
 */
export function entries(label) {
  const text = label.trim();
  if (text.length === 1) return [written(text)];
  if (ONE_CLASS.test(text)) {
    const safe = (/** @type {string} */ part, /** @type {string} */ sign) =>
      SEPARATOR.test(sign) ? coded(sign) : part;
    return [text.replace(/\\?(.)/gu, safe)];
  }
  return text
    .replace(/^\{(.+)\}$/u, "$1")
    .split(",")
    .flatMap((part) => (part.trim() === "|" ? [written("|")] : part.split(/[|\s]+/)))
    .filter(Boolean);
}

/** @param {string[]} labels */
export function joined(...labels) {
  return [...new Set(labels.flatMap(entries))].join(",");
}

/**
 * How to write the empty move. It is `eps` where ε may be a symbol: in an alphabet that is too
 * large to list, or one that lists it.
 * @param {string[]} [symbols]
 */
function emptyMove(symbols) {
  if (!symbols) return "ε";
  const others = symbols.filter((symbol) => symbol !== "ε");
  return others.length === 0 || symbols.length - others.length > 1 ? "eps" : "ε";
}

/**
 * The label to keep for what was typed.
 * @param {string} typed
 * @param {string[]} [symbols]
 */
export function finished(typed, symbols) {
  const empty = emptyMove(symbols);
  return joined(...entries(typed).map((entry) => (EMPTY_MOVE.test(entry) ? empty : entry)));
}

/**
 * The buttons for a label: what each shows, and what it writes. A last ε is the empty move.
 * @param {string[]} [symbols]
 */
export function offered(symbols) {
  return (symbols ?? ["ε"]).map((symbol, index, all) => {
    const entry = symbol === "ε" && index === all.length - 1 ? emptyMove(symbols) : written(symbol);
    if (symbol === " ") return { face: "␣", entry };
    return { face: entry === "eps" || /[\s\p{Cc}]/u.test(symbol) ? entry : symbol, entry };
  });
}

/**
 * @param {string} label
 * @param {string} entry Taken out if the label has it, and otherwise added.
 */
export function toggled(label, entry) {
  const present = entries(label);
  if (!present.includes(entry)) return joined(label, entry);
  return present.filter((each) => each !== entry).join(",");
}
