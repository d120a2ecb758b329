/**
 * A pushdown automaton's move, `read, pop → push`, and its three parts. The checker writes every
 * other style in this one before the canvas sees it. What a part means is the grader's business.
 * @import {Machine, Rules} from "workbook/canvas/types.js"
 */

import { offered } from "workbook/canvas/labels.js";
import { joinedLines, linesOf } from "workbook/canvas/lines.js";

export const PARTS = ["Read", "Pop", "Push"];
const EMPTY = /^(?:ε|\\?(?:eps|epsilon|varepsilon|lambda))$/i;
const QUOTED = /(?<![\w'])(?:'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*")/g;
const MOVE = /^(.+),(.*?)(?:→|->)(.*)$/d;
const STACK_SYMBOL = /\p{L}_\w|\p{Lu}\d|[^\s,'"]/gu;
const MOST_STACK_SYMBOLS = 8;

/** A line that is no move is all in the first part. @param {string} line */
export function partsOf(line) {
  const masked = line.replace(QUOTED, (text) => "x".repeat(text.length));
  const spans = MOVE.exec(masked)?.indices?.slice(1);
  return spans ? spans.map((span) => line.slice(...(span ?? [])).trim()) : [line, "", ""];
}

/** How to write that nothing is read, popped or pushed. @param {Rules} rules */
export const nothing = ({ symbols }) => offered(symbols).at(-1)?.entry ?? "ε";

/** In quotes, if it would be taken for what parts a move. @param {string} symbol */
const sealed = (symbol) => (/^[\s,;/|:'"\\→]$/.test(symbol) ? JSON.stringify(symbol) : symbol);

/** A move with nothing typed in it is left out. @type {(moves: string[][], rules: Rules) => string} */
export function labelOf(moves, rules) {
  const written = (/** @type {string} */ part) => {
    if (part === "ε") return part; // which is a symbol, if the alphabet has it
    return !part || EMPTY.test(part) ? nothing(rules) : sealed(part);
  };
  const lines = moves
    .map((parts) => parts.map((part) => part.trim()))
    .filter((parts) => parts.some(Boolean))
    .map((parts) => parts.map(written))
    .map(([read, pop, push]) => `${read}, ${pop} → ${push}`);
  return joinedLines(...lines);
}

/**
 * The buttons for a move: the alphabet, the stack symbols in use, a bottom mark, and ε.
 * @type {(machine: Machine, rules: Rules) => string[]}
 */
export function symbolsFor({ edges, stack = "" }, rules) {
  const stacks = edges.flatMap(({ label }) => linesOf(label).flatMap((l) => partsOf(l).slice(1)));
  const used = [stack, ...stacks]
    .filter((part) => !EMPTY.test(part))
    .flatMap((part) => part.replace(QUOTED, "").match(STACK_SYMBOL) ?? []);
  const own = [...new Set(used)].slice(0, MOST_STACK_SYMBOLS);
  const alphabet = (rules.symbols ?? []).slice(0, -1).map(sealed);
  return [...new Set([...alphabet, ...own, "$", nothing(rules)])];
}
