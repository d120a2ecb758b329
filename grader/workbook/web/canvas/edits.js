/**
 * Changes to a machine. Each returns a new one.
 * @import {Edge, Machine, Rules, State} from "workbook/canvas/types.js"
 * @import {Point} from "workbook/canvas/geometry.js"
 */

import { kindOf } from "workbook/canvas/kinds.js";
import { joined } from "workbook/canvas/labels.js";

/**
 * @param {string} prefix
 * @param {string[]} taken
 */
function unused(prefix, taken) {
  const names = new Set(taken);
  let number = 0;
  while (names.has(prefix + number)) number += 1;
  return prefix + number;
}

/** @param {Machine} machine */
function newId(machine) {
  const ids = [...machine.states, ...machine.edges].map((each) => each.id);
  return unused("drawn-", ids);
}

/**
 * Where states are sets, q0 could be read as one, and so the name is a question mark.
 * @type {(machine: Machine, rules: Rules) => string}
 */
export function newName({ states }, { members = [] }) {
  const names = states.map((each) => each.name);
  if (members.length === 0) return unused("q", names);
  let name = "?";
  while (names.includes(name)) name += "?";
  return name;
}

/**
 * @param {Machine} machine
 * @param {Point} at
 * @param {Rules} rules
 */
export function addState(machine, at, rules) {
  /** @type {State} */
  const state = {
    id: newId(machine),
    name: newName(machine, rules),
    x: Math.round(at.x),
    y: Math.round(at.y),
    start: machine.states.length === 0,
    accepting: false,
  };
  if (kindOf(machine, rules).hasOutputs) state.output = "";
  return { machine: { ...machine, states: [...machine.states, state] }, state };
}

/**
 * @param {Machine} machine
 * @param {string} id
 * @param {Partial<State>} change
 * @returns {Machine}
 */
export function changeState(machine, id, change) {
  const states = machine.states.map((each) => (each.id === id ? { ...each, ...change } : each));
  return { ...machine, states };
}

/**
 * @param {Machine} machine
 * @param {string} id
 * @returns {Machine}
 */
export function withOnlyStart(machine, id) {
  return { ...machine, states: machine.states.map((each) => ({ ...each, start: each.id === id })) };
}

/**
 * The arrow between two states, which is added without a label if there is none.
 * @param {Machine} machine
 * @param {string} from
 * @param {string} to
 */
export function connect(machine, from, to) {
  const existing = machine.edges.find((each) => each.from === from && each.to === to);
  if (existing) return { machine, edge: existing };
  const edge = { id: newId(machine), from, to, label: "" };
  return { machine: { ...machine, edges: [...machine.edges, edge] }, edge };
}

/**
 * Changes an arrow's label or ends. It takes in any arrow that is already between those ends.
 * @param {Machine} machine
 * @param {Edge} edge
 * @param {Partial<Edge>} change
 * @param {(...labels: string[]) => string} [join] Makes one label of the two.
 * @returns {Machine}
 */
export function changeEdge(machine, edge, change, join = joined) {
  const changed = { ...edge, ...change };
  if (changed.bend === undefined) delete changed.bend;
  const twin = machine.edges.find(
    (each) => each.id !== edge.id && each.from === changed.from && each.to === changed.to,
  );
  if (twin) changed.label = join(twin.label, changed.label);
  const others = machine.edges.filter((each) => each !== twin);
  return { ...machine, edges: others.map((each) => (each.id === edge.id ? changed : each)) };
}

/**
 * @param {Machine} machine
 * @param {State | Edge} item A state goes with its arrows.
 * @returns {Machine}
 */
export function remove(machine, item) {
  if ("from" in item) {
    return { ...machine, edges: machine.edges.filter((each) => each.id !== item.id) };
  }
  return {
    ...machine,
    states: machine.states.filter((each) => each.id !== item.id),
    edges: machine.edges.filter((each) => each.from !== item.id && each.to !== item.id),
  };
}

/**
 * Without a state, whose arrows go to another.
 * @type {(machine: Machine, gone: State, heir: State) => Machine}
 */
export function merged(machine, gone, heir) {
  const end = (/** @type {string} */ id) => (id === gone.id ? heir.id : id);
  let result = changeState(machine, heir.id, { start: heir.start || gone.start });
  for (const edge of machine.edges.filter(({ from, to }) => from === gone.id || to === gone.id)) {
    result = changeEdge(result, edge, { from: end(edge.from), to: end(edge.to), bend: undefined });
  }
  return remove(result, gone);
}
