/**
 * Keeps states off each other, since one that is hidden is still graded.
 * @import {Machine, State} from "workbook/canvas/types.js"
 * @import {Shape} from "workbook/canvas/geometry.js"
 */

import { RADIUS, gap, shapeOf, step } from "workbook/canvas/geometry.js";

/** Between two rims: enough for an arrow's head. */
const ROOM = 14;
const STRIDE = 8;
const WAYS = [0, 4, -4, 8, 2, -2, 6, -6, 1, -1, 3, -3, 5, -5, 7, -7].map((n) => (n * Math.PI) / 8);

/** @type {(a: Shape, b: Shape) => boolean} */
const touch = (a, b) => gap({ ...a, stretch: a.stretch + b.stretch }, b) < RADIUS + ROOM;

/** The nearest place that is clear. @type {(shape: Shape, others: Shape[]) => Shape} */
function clearOf(shape, others) {
  for (let reach = 0; ; reach += STRIDE + reach / 10) {
    for (const way of reach ? WAYS : [0]) {
      const { x, y } = step(shape, way, reach);
      const moved = reach ? { ...shape, x: Math.round(x), y: Math.round(y) } : shape;
      if (!others.some((other) => touch(moved, other))) return moved;
    }
  }
}

/**
 * The very same machine, unless a state had to give way.
 * @param {Machine} machine
 * @param {string} [newcomer] The id of the state that gives way to all the others.
 * @returns {Machine}
 */
export function spaced(machine, newcomer) {
  const order = machine.states.toSorted((a, b) => +(a.id === newcomer) - +(b.id === newcomer));
  /** @type {Shape[]} */
  const taken = [];
  /** @type {Map<State, State>} */
  const moved = new Map();
  for (const state of order) {
    const shape = clearOf(shapeOf(state), taken);
    const { x, y } = shape;
    if (x !== state.x || y !== state.y) moved.set(state, { ...state, x, y });
    taken.push(shape);
  }
  if (moved.size === 0) return machine;
  return { ...machine, states: machine.states.map((state) => moved.get(state) ?? state) };
}
