/**
 * All that differs, on the canvas, from one kind of machine to another.
 * @import {Machine, Rules} from "workbook/canvas/types.js"
 *
 * @typedef {object} Kind
 * @property {("accepting" | "rejecting")[]} roles What a state may be, besides the start.
 * @property {import("workbook/canvas/moves/types.js").Moves} [moves] Without them, a label is a list
 *   of symbols.
 * @property {boolean} [hasOutputs] Whether each state has one.
 * @property {(props: {editor: import("workbook/canvas/editor.js").Editor}) => unknown} [Bar] Stands
 *   over the drawing, for what that cannot show.
 */

import { PUSHDOWN_MOVES } from "workbook/canvas/pushdown/moves.js";
import { StackBar } from "workbook/canvas/pushdown/stack.js";
import { KindBar, kindIn } from "workbook/canvas/transducer/kind.js";
import { MEALY_MOVES } from "workbook/canvas/transducer/moves.js";
import { TURING_MOVES } from "workbook/canvas/turing/moves.js";
import { TapeBar } from "workbook/canvas/turing/tape.js";

/** @type {Record<string, Kind>} */
const KINDS = {
  finite: { roles: ["accepting"] },
  pushdown: { roles: ["accepting"], moves: PUSHDOWN_MOVES, Bar: StackBar },
  turing: { roles: ["accepting", "rejecting"], moves: TURING_MOVES, Bar: TapeBar },
  mealy: { roles: [], moves: MEALY_MOVES, Bar: KindBar },
  moore: { roles: [], hasOutputs: true, Bar: KindBar },
};

/** @param {Rules} rules */
export const isFiniteAutomaton = ({ pushdown, turing, transducer }) =>
  !(pushdown || turing || transducer);

/** @type {(machine: Machine, rules: Rules) => Kind} */
export function kindOf(machine, rules) {
  if (rules.transducer) return KINDS[kindIn(machine, rules)];
  if (rules.turing) return KINDS.turing;
  return rules.pushdown ? KINDS.pushdown : KINDS.finite;
}
