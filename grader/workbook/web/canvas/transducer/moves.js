/**
 * A Mealy machine's move: `read/output`.
 * @import {Machine} from "workbook/canvas/types.js"
 */

import * as lines from "workbook/canvas/moves/lines.js";

const OUTPUT = 1;
const USUAL_OUTPUTS = ["0", "1"];
const MOST_OUTPUTS = 8;

/** Or $/$ would be taken for LaTeX. @param {string} output */
const sealedOutput = (output) => (output === "$" ? '"$"' : lines.sealed(output));

/** The buttons for an output. @param {Machine} machine */
export function outputsFor(machine) {
  const onArrows = lines.allMoves(MEALY_MOVES, machine).map((parts) => parts[OUTPUT]);
  const used = [...onArrows, ...machine.states.map(({ output = "" }) => output)];
  const all = new Set([...USUAL_OUTPUTS, ...used].filter((each) => each && each !== "ε"));
  return [...[...all].slice(0, MOST_OUTPUTS), "ε"];
}

/** @type {import("workbook/canvas/moves/types.js").Moves} */
export const MEALY_MOVES = {
  parts: [
    { name: "Read", width: 1, after: "/", end: lines.SLASH },
    { name: "Output", width: 1 },
  ],
  pattern: /^(.+?)\/(.+)$/d,
  line: ([read, output]) => `${read}/${output}`,
  hint: "A blank output is ε.",
  help: "Fill in what the transition reads and what it outputs; a blank output is ε.",
  example: "a/0",

  completed: ([read, output]) => [
    lines.sealed(read) || "?",
    !output || lines.EMPTY.test(output) ? "ε" : sealedOutput(output),
  ],

  keys(machine, rules) {
    const alphabet = rules.symbols ?? [];
    const outputs = outputsFor(machine);
    return [[...new Set([...alphabet, ...outputs].map(lines.sealed))].map((text) => ({ text }))];
  },

  /** A move reads one symbol, but may output many. */
  pressed(before, key, part) {
    const adds = part === OUTPUT && ![key, before].includes("ε");
    return { text: adds ? before + key : key, isFull: part !== OUTPUT };
  },
};
