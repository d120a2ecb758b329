/**
 * A pushdown automaton's move: `read, pop → push`.
 * @import {Rules} from "workbook/canvas/types.js"
 */

import { offered } from "workbook/canvas/labels.js";
import * as lines from "workbook/canvas/moves/lines.js";

const PUSH = 2;
const STACK_SYMBOL = /\p{L}_\w|\p{Lu}\d|[^\s,'"]/gu;
const MOST_STACK_SYMBOLS = 8;

/** How to write that nothing is read, popped or pushed. @param {Rules} rules */
const nothing = ({ symbols }) => offered(symbols).at(-1)?.entry ?? "ε";

/** @type {import("workbook/canvas/moves/types.js").Moves} */
export const PUSHDOWN_MOVES = {
  parts: [
    { name: "Read", width: 2, after: ",", end: lines.COMMA },
    { name: "Pop", width: 2, after: "→", end: lines.COMMA_OR_SLASH },
    { name: "Push", width: 3 },
  ],
  pattern: /^(.+),(.*?)(?:→|->)(.*)$/d,
  line: ([read, pop, push]) => `${read}, ${pop} → ${push}`,
  hint: "A blank box is ε.",
  help: "Fill in what the transition reads, pops and pushes; a blank box is ε.",
  example: "a,X->Y",

  completed: (parts, _, rules) =>
    parts.map((part) => {
      if (part === "ε") return part; // which is a symbol, if the alphabet has it
      return !part || lines.EMPTY.test(part) ? nothing(rules) : lines.sealed(part);
    }),

  /** The alphabet, the stack symbols in use, a bottom mark, and ε. */
  keys(machine, rules) {
    const stacks = lines.allMoves(PUSHDOWN_MOVES, machine).flatMap((parts) => parts.slice(1));
    const used = [machine.stack ?? "", ...stacks]
      .filter((part) => !lines.EMPTY.test(part))
      .flatMap((part) => part.replace(lines.QUOTED, "").match(STACK_SYMBOL) ?? []);
    const own = [...new Set(used)].slice(0, MOST_STACK_SYMBOLS);
    const alphabet = (rules.symbols ?? []).slice(0, -1).map(lines.sealed);
    return [[...new Set([...alphabet, ...own, "$", nothing(rules)])].map((text) => ({ text }))];
  },

  /** A move reads and pops one symbol, as a rule, but may push many. */
  pressed(before, key, part, _, rules) {
    const adds = part === PUSH && ![key, before].includes(nothing(rules));
    return { text: adds ? before + key : key, isFull: part !== PUSH };
  },
};
