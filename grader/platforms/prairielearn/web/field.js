/**
 * A drawing as the value of its form field. scripts/parse.py reads the other end.
 * @import {Machine, Rules} from "workbook/canvas/types.js"
 */

import { machineText } from "workbook/yaml/machine.js";

/** @type {Machine} */
export const EMPTY = { states: [], edges: [] };

/** An empty canvas is no answer. @type {(machine: Machine, rules: Rules) => string} */
export function fieldValue(machine, rules) {
  const text = machineText(machine, rules);
  return text && JSON.stringify({ machine, text });
}

/** Checks only what the canvas cannot do without. @param {Machine} machine */
function canBeDrawn({ states, edges, stack = "", acceptBy = "" }) {
  const ids = new Set(states.map((state) => state.id));
  return (
    [stack, acceptBy].every((each) => typeof each === "string") &&
    states.every(({ output = "" }) => typeof output === "string") &&
    states.every(({ name, x, y }) => typeof name === "string" && [x, y].every(Number.isFinite)) &&
    edges.every(({ from, to, label }) => ids.has(from) && ids.has(to) && typeof label === "string")
  );
}

/**
 * @param {string} value
 * @returns {Machine | null} Null if the value is damaged.
 */
export function machineIn(value) {
  if (!value) return EMPTY;
  try {
    const { machine } = JSON.parse(value);
    return canBeDrawn(machine) ? machine : null;
  } catch {
    return null;
  }
}
