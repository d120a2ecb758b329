/**
 * A machine in words, for a screen reader.
 * @import {State} from "workbook/canvas/types.js"
 * @import {Arrow, Scene} from "workbook/canvas/scene.js"
 */

import { entries } from "workbook/canvas/labels.js";

/** @type {(number: number, noun: string) => string} */
const count = (number, noun) => `${number} ${noun}${number === 1 ? "" : "s"}`;

/** @param {Scene} scene */
export function describeSize({ nodes, arrows }) {
  return `${count(nodes.length, "state")} and ${count(arrows.length, "arrow")}`;
}

/** @param {State} state */
export function describeState(state) {
  const parts = [`State ${state.name}`];
  if (state.start) parts.push("start");
  if (state.accepting) parts.push("accepting");
  return parts.join(", ");
}

/** @param {Pick<Arrow, "edge" | "from" | "to">} arrow */
export function describeArrow({ edge, from, to }) {
  const way = from === to ? `Loop at ${from.name}` : `Arrow from ${from.name} to ${to.name}`;
  const symbols = entries(edge.label).map((entry) => (entry === "ε" ? "epsilon" : entry));
  return symbols.length ? `${way} on ${symbols.join(" or ")}` : `${way} with no label`;
}

/** @param {Scene} scene */
export function describeMachine(scene) {
  const states = scene.nodes.map((node) => describeState(node.state));
  return `${[describeSize(scene), ...states, ...scene.arrows.map(describeArrow)].join(". ")}.`;
}
