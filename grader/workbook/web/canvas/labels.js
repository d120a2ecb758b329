/** An arrow's label as a list of entries. What an entry means is the grader's business. */

/** A quoted symbol or a class in brackets may hold a comma: `',',[a,b]` is two entries. */
const ENTRY = /(?:'.'|"."|\[[^\]]*\]|[^,])+/gu;
const EMPTY_MOVE = /^\\?(eps|epsilon|varepsilon|lambda)$/i;

/** @param {string} label */
export function entries(label) {
  return (label.match(ENTRY) ?? []).map((entry) => entry.trim()).filter(Boolean);
}

/** @param {string[]} labels */
export function joined(...labels) {
  return [...new Set(labels.flatMap(entries))].join(",");
}

/**
 * The label to keep for what was typed. An alphabet too large to list may have ε as a symbol, so
 * there `eps`, which is always the empty move, stays as it is.
 * @param {string} typed
 * @param {string[]} [symbols]
 */
export function finished(typed, symbols) {
  if (typed.trim() === ",") return written(",");
  if (symbols?.every((symbol) => symbol === "ε")) return joined(typed);
  return joined(...entries(typed).map((entry) => (EMPTY_MOVE.test(entry) ? "ε" : entry)));
}

/**
 * A symbol as it must be written in a label.
 * @param {string} symbol
 */
export function written(symbol) {
  if (symbol === " ") return "␣";
  if (/^\s$/.test(symbol) && symbol < " ") {
    return `\\x${symbol.charCodeAt(0).toString(16).padStart(2, "0")}`;
  }
  return /^[,?'"[\]\\]$/.test(symbol) ? `'${symbol}'` : symbol;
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
