/** A machine seen as a table: the moves from each state on each symbol. */

import { entries } from "workbook/canvas/labels.js";
import { freePlace } from "workbook/sheet/views.js";

/** @typedef {import("workbook/canvas/types.js").Machine} Machine */

/** The parts between commas, where a comma in brackets, as in {p,q}, parts nothing. */
function parts(/** @type {string} */ text) {
  const found = [""];
  let depth = 0;
  for (const sign of text) {
    if ("{[(".includes(sign)) depth++;
    if ("}])".includes(sign) && depth > 0) depth--;
    if (sign === "," && depth === 0) found.push("");
    else found[found.length - 1] += sign;
  }
  return found.map((part) => part.trim()).filter(Boolean);
}

/** The columns in which an arrow stands; "" if it has no label yet. @param {string} label */
export function columnsOf(label) {
  const found = entries(label);
  return found.length ? found : [""];
}

/** @type {(items: {id: string}[]) => string} */
function unusedId(items) {
  let number = items.length;
  while (items.some(({ id }) => id === `row${number}`)) number++;
  return `row${number}`;
}

/** @type {(machine: Machine, name: string) => Machine} */
export function withState(machine, name) {
  const { states } = machine;
  const state = {
    id: unusedId(states),
    name,
    ...freePlace(states),
    start: states.length === 0,
    accepting: false,
  };
  return { ...machine, states: [...states, state] };
}

/** @type {(machine: Machine, from: string, column: string) => string} */
export function cellText({ states, edges }, from, column) {
  return edges
    .filter((edge) => edge.from === from && columnsOf(edge.label).includes(column))
    .map(({ to }) => states.find(({ id }) => id === to)?.name)
    .join(", ");
}

/** The states that a cell names. @type {(machine: Machine, text: string) => string[]} */
function namesIn({ states }, text) {
  const known = (/** @type {string} */ name) => states.some((state) => state.name === name);
  if (known(text)) return [text];
  if (["-", "∅", "{}"].includes(text)) return [];
  // {p, q} is two states, unless this machine's states are themselves named as sets.
  const isSet = /^\{.*\}$/.test(text) && !states.some(({ name }) => name.startsWith("{"));
  const squeezed = (/** @type {string} */ name) => name.replaceAll(" ", "");
  return parts(isSet ? text.slice(1, -1) : text).flatMap((part) => {
    const same = states.find(({ name }) => squeezed(name) === squeezed(part));
    if (same) return [known(part) ? part : same.name];
    return part.split(/\s+/).every(known) ? part.split(/\s+/) : [part];
  });
}

/**
 * The machine with one cell rewritten. A name that is new adds a state.
 * @type {(machine: Machine, from: string, column: string, text: string) => Machine}
 */
export function withCell(machine, from, column, text) {
  const names = namesIn(machine, text.trim());
  let grown = machine;
  for (const name of names) {
    if (!grown.states.some((state) => state.name === name)) grown = withState(grown, name);
  }
  const targets = new Set(grown.states.filter((s) => names.includes(s.name)).map(({ id }) => id));
  const edges = grown.edges.flatMap((edge) => {
    if (edge.from !== from) return [edge];
    const had = columnsOf(edge.label);
    const wanted = targets.delete(edge.to);
    if (wanted === had.includes(column)) return [edge];
    const now = wanted ? [...had.filter(Boolean), column] : had.filter((each) => each !== column);
    return now.length ? [{ ...edge, label: now.join(",") }] : [];
  });
  for (const to of targets) edges.push({ id: unusedId(edges), from, to, label: column });
  return { ...grown, edges };
}
