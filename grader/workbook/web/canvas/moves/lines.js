/**
 * A label that has a line for each move, and a line as the parts of its move. The checker writes
 * every other style of line in the kind's own before the canvas sees it.
 * @import {Machine, Rules} from "workbook/canvas/types.js"
 * @import {Moves} from "workbook/canvas/moves/types.js"
 */

export const QUOTED = /(?<![\w'])(?:'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*")/g;
export const EMPTY = /^(?:ε|\\?(?:eps|epsilon|varepsilon|lambda))$/i;
/** What may end a part. An arrow or a semicolon does for a slash, and a sign alone is a symbol. */
export const COMMA = /(?<=^[^"].*),$/;
export const SLASH = /(?:->|→|(?<=^[^"].*)[/;])$/;
export const COMMA_OR_SLASH = /(?:->|→|(?<=^[^"].*)[,/;])$/;

/** @param {string} label */
export const linesOf = (label) => label.split("\n").filter((line) => line.trim());

/** @param {string[]} labels */
export const joinedLines = (...labels) => [...new Set(labels.flatMap(linesOf))].join("\n");

/** In quotes, if it would be taken for what parts a move. @param {string} symbol */
export const sealed = (symbol) =>
  /^[\s,;/|:'"\\→]$/.test(symbol) ? JSON.stringify(symbol) : symbol;

/** A line that is no move is all in the first part. @type {(moves: Moves, line: string) => string[]} */
export function partsOf({ pattern, parts }, line) {
  const masked = line.replace(QUOTED, (text) => "x".repeat(text.length));
  const spans = pattern.exec(masked)?.indices?.slice(1);
  if (!spans) return parts.map((_, part) => (part ? "" : line));
  return spans.map((span) => line.slice(...(span ?? [0, 0])).trim());
}

/** The parts of every move in the drawing. @type {(moves: Moves, machine: Machine) => string[][]} */
export const allMoves = (moves, { edges }) =>
  edges.flatMap(({ label }) => linesOf(label).map((line) => partsOf(moves, line)));

/**
 * A move with nothing typed in it is left out.
 * @type {(moves: Moves, rows: string[][], machine: Machine, rules: Rules) => string}
 */
export function labelOf(moves, rows, machine, rules) {
  const lines = rows
    .map((parts) => parts.map((part) => part.trim()))
    .filter((parts) => parts.some(Boolean))
    .map((parts) => moves.line(moves.completed(parts, machine, rules)));
  return joinedLines(...lines);
}
