/**
 * A drawing as YAML.
 * @import {Machine, Rules} from "workbook/canvas/types.js"
 */

import { doubleQuoted, name } from "workbook/yaml/scalars.js";

/** Bends are only for the page, and so go in a comment. */
const BENDS = "# bends: ";

/** @type {(machine: Machine, edge: Machine["edges"][0]) => string[]} */
const endsOf = ({ states }, { from, to }) =>
  [from, to].map((end) => states.find(({ id }) => id === end)?.name ?? "");

/** @param {Machine} machine */
function bendsLine(machine) {
  const bends = machine.edges
    .filter(({ bend }) => Number.isFinite(bend))
    .map((edge) => `[${endsOf(machine, edge).map(doubleQuoted).join(", ")}, ${edge.bend}]`);
  return bends.length ? [`${BENDS}[${bends.join(", ")}]`] : [];
}

/** The machine that was read from a text, bent as that says. @type {(machine: Machine, text: string) => Machine} */
export function withBends(machine, text) {
  const line = text.split("\n").find((each) => each.startsWith(BENDS));
  try {
    /** @type {[string, string, number][]} */
    const bends = JSON.parse(line?.slice(BENDS.length) ?? "[]");
    const edges = machine.edges.map((edge) => {
      const [from, to] = endsOf(machine, edge);
      const bend = bends.find((each) => each[0] === from && each[1] === to)?.[2] ?? NaN;
      return typeof bend === "number" && Math.abs(bend) < 1e4 ? { ...edge, bend } : edge;
    });
    return { ...machine, edges };
  } catch {
    return machine;
  }
}

/** @param {string | string[]} value */
const textOrList = (value) =>
  Array.isArray(value) ? `[${value.map(name).join(", ")}]` : name(value);

/** @type {(machine: Machine, rules?: Rules | null) => string} */
export function machineText({ states, edges, stack = "", acceptBy, aboutTape = {} }, rules) {
  if (states.length === 0) return "";
  const names = new Map(states.map((state) => [state.id, name(state.name)]));
  const list = (/** @type {typeof states} */ some) =>
    `[${some.map(({ id }) => names.get(id)).join(", ")}]`;
  const moves = edges.map(
    ({ from, label, to }) =>
      `  - [${names.get(from)}, ${doubleQuoted(label || "unlabelled")}, ${names.get(to)}]`,
  );
  const places = states.map(
    ({ id, x, y }) => `${names.get(id)}: [${Math.round(x)}, ${Math.round(y)}]`,
  );
  const rejecting = states.filter((state) => state.rejecting);
  const outputs = states.flatMap(({ id, output }) =>
    output ? [`${names.get(id)}: ${doubleQuoted(output)}`] : [],
  );
  const isMoore = states.some(({ output }) => output !== undefined);
  return [
    `states: ${list(states)}`,
    `start: ${list(states.filter((state) => state.start))}`,
    ...(rules?.transducer ? [] : [`accept: ${list(states.filter((state) => state.accepting))}`]),
    ...(rejecting.length ? [`reject: ${list(rejecting)}`] : []),
    ...(isMoore ? [`outputs: {${outputs.join(", ")}}`] : []),
    ...(stack.trim() ? [`stack: ${doubleQuoted(stack.trim())}`] : []),
    ...(acceptBy ? [`accept_by: ${name(acceptBy)}`] : []),
    ...Object.entries(aboutTape).map(([key, value]) => `${key}: ${textOrList(value)}`),
    moves.length ? "transitions:" : "transitions: []",
    ...moves,
    `layout: {${places.join(", ")}}`,
    ...bendsLine({ states, edges }),
  ].join("\n");
}

/** The text without the positions and bends that `machineText` wrote. @param {string} text */
export const withoutLayout = (text) => text.replace(/\nlayout: \{.*\]\}(\n# bends: .*)?$/, "");
