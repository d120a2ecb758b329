/**
 * A drawing as YAML.
 * @import {Machine} from "workbook/canvas/types.js"
 */

import { doubleQuoted, name } from "workbook/yaml/scalars.js";

/** @param {Machine} machine */
export function machineText({ states, edges }) {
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
  return [
    `states: ${list(states)}`,
    `start: ${list(states.filter((state) => state.start))}`,
    `accept: ${list(states.filter((state) => state.accepting))}`,
    moves.length ? "transitions:" : "transitions: []",
    ...moves,
    `layout: {${places.join(", ")}}`,
  ].join("\n");
}

/** The text without the positions that `machineText` wrote. @param {string} text */
export const withoutLayout = (text) => text.replace(/\nlayout: \{.*\]\}$/, "");
