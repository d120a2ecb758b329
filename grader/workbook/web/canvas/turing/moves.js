/**
 * A Turing machine's move: `read → write, move`. With two tapes each part has two symbols, as in
 * `a_ → aa, RR`, and longer names are set apart by spaces.
 * @import {Machine, Rules} from "workbook/canvas/types.js"
 */

import * as lines from "workbook/canvas/moves/lines.js";

const MOVE = 2;
const WAYS = { L: "left", R: "right", S: "stay" };
const ONLY_WAYS = /^[LRS]+$/;
/** A comma does not end what is read, which may be a list as in `a,b → R`. */
const LIST = /^[^"',]+,/;
const WITH_COMMAS = /^([^,]+?) *[,;/] *([^,]+?) *, *([LRS]+)$/;
const SYMBOL = new RegExp(`${lines.QUOTED.source}|[^\\s,]`, "gu");
const NAME = new RegExp(`${lines.QUOTED.source}|[^\\s,]+`, "gu");
/** For crossing symbols off, before any has been used. */
const MARKERS = ["X", "Y"];
const MOST_OWN_SYMBOLS = 10;

/** @type {(machine: Machine, rules: Rules) => string} */
const blankOf = ({ aboutTape }, { turing }) => aboutTape?.blank ?? turing?.blank ?? "_";

/** @type {(part: string, tapes: number) => string[]} */
const symbolsIn = (part, tapes) => part.match(tapes === 1 || /\s/.test(part) ? NAME : SYMBOL) ?? [];

/** @param {string[]} symbols */
const together = (symbols) => symbols.join(symbols.some((each) => [...each][1]) ? " " : "");

/** As many as the drawing's moves use; before there are any, as many as are allowed. @type {(machine: Machine, rules: Rules) => number} */
function tapesOf(machine, { turing }) {
  const ways = lines.allMoves(TURING_MOVES, machine).map((parts) => parts[MOVE]);
  return ways.find((each) => ONLY_WAYS.test(each))?.length ?? turing?.tapes ?? 1;
}

/** @type {import("workbook/canvas/moves/types.js").Moves} */
export const TURING_MOVES = {
  parts: [
    { name: "Read", width: 1, after: "→", end: lines.SLASH },
    { name: "Write", width: 1, after: ",", end: lines.COMMA },
    { name: "Move", width: 1 },
  ],
  // The ? of a move that is still to be given leaves its box empty.
  pattern: /^(.+?)(?:→|->)(?:(.*),)?(?: \?|(.+))$/d,
  line: ([read, write, move]) =>
    write === read && LIST.test(read) ? `${read} → ${move}` : `${read} → ${write}, ${move}`,
  hint: "An empty Read is the blank, and an empty Write changes nothing.",
  help:
    "Fill in what the transition reads and writes, and L, R or S. An empty Read is the blank, and an " +
    "empty Write changes nothing. With several tapes, each box has a symbol for each.",
  example: "a->X,R",

  completed([read, write, move], machine, rules) {
    if (!write && !move) [read, write, move] = WITH_COMMAS.exec(read)?.slice(1) ?? [read, "", ""];
    // Whoever types a → R has left out what is written.
    if (!move && ONLY_WAYS.test(write)) [write, move] = ["", write];
    const ways = /^[lrs\s]+$/i.test(move) ? move.replace(/\s/g, "").toUpperCase() : move;
    const tapes = ONLY_WAYS.test(ways) ? ways.length : tapesOf(machine, rules);
    const seen = lines.sealed(read) || blankOf(machine, rules).repeat(tapes);
    return [seen, lines.sealed(write) || seen, ways || "?"];
  },

  keys(machine, rules) {
    const [tapes, blank] = [tapesOf(machine, rules), blankOf(machine, rules)];
    const alphabet = (rules.symbols ?? []).map(lines.sealed);
    const used = lines
      .allMoves(TURING_MOVES, machine)
      .filter((parts) => parts[MOVE])
      .flatMap((parts) => parts.slice(0, MOVE).flatMap((part) => symbolsIn(part, tapes)));
    const own = [...new Set([...used, ...MARKERS])]
      .filter((symbol) => symbol !== blank && !alphabet.includes(symbol))
      .slice(0, MOST_OWN_SYMBOLS);
    return [
      [...[...alphabet, ...own].map((text) => ({ text })), { text: blank, name: "blank" }],
      Object.entries(WAYS).map(([text, name]) => ({ text, name, part: MOVE })),
    ];
  },

  /** A box takes a symbol for each tape, and then begins again. */
  pressed(before, key, part, machine, rules) {
    const tapes = tapesOf(machine, rules);
    const held = symbolsIn(before, tapes);
    if (part === MOVE && !(key in WAYS)) return { text: before, isFull: false };
    const symbols = held.length < tapes ? [...held, key] : [key];
    return { text: together(symbols), isFull: symbols.length === tapes };
  },
};
