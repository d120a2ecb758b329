/**
 * Undo and redo.
 * @import {Machine} from "workbook/canvas/types.js"
 */

const MOST_STEPS = 500;

/**
 * The same for machines that look the same: one read back from text has other ids and order.
 * @param {Machine} machine
 */
function appearance({ states, edges, stack = "", acceptBy = "", aboutTape = {} }) {
  const names = new Map(states.map((state) => [state.id, state.name]));
  const rows = [
    [stack, acceptBy, aboutTape],
    ...states.map((s) => [s.name, Math.round(s.x), Math.round(s.y), s.start, s.accepting]),
    ...states.map((s) => [s.name, Boolean(s.rejecting), s.output]),
    ...edges.map((edge) => [names.get(edge.from), names.get(edge.to), edge.label, edge.bend]),
  ];
  return String(rows.map((row) => JSON.stringify(row)).sort());
}

export class History {
  /** @type {Machine[]} */
  past = [];
  /** @type {Machine[]} */
  future = [];
  run = "";

  /** @param {Machine} present */
  constructor(present) {
    this.present = present;
  }

  /**
   * @param {Machine} machine
   * @param {string} [run] Changes in a row that give the same run are one step.
   * @returns {boolean} Whether anything changed.
   */
  record(machine, run = "") {
    const before = this.present;
    this.present = machine;
    if (appearance(before) === appearance(machine)) return false;
    if (!run || run !== this.run) this.past = [...this.past, before].slice(-MOST_STEPS);
    this.run = run;
    this.future = [];
    return true;
  }

  /**
   * @param {"undo" | "redo"} way
   * @returns {boolean} Whether there was a step to take.
   */
  travel(way) {
    const [from, to] = way === "undo" ? [this.past, this.future] : [this.future, this.past];
    const machine = from.pop();
    if (!machine) return false;
    to.push(this.present);
    this.present = machine;
    this.run = "";
    return true;
  }
}
