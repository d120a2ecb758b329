/**
 * A machine in words, for a screen reader.
 * @import {State} from "workbook/canvas/types.js"
 * @import {Arrow, Scene} from "workbook/canvas/scene.js"
 */

import { captionOf } from "workbook/canvas/geometry.js";

/** @type {(number: number, noun: string) => string} */
const count = (number, noun) => `${number} ${noun}${number === 1 ? "" : "s"}`;

/** @param {Scene} scene */
export function describeSize({ nodes, arrows }) {
  return `${count(nodes.length, "state")} and ${count(arrows.length, "arrow")}`;
}

/** @param {State} state */
export function describeState(state) {
  const parts = [`State ${captionOf(state)}`];
  if (state.start) parts.push("start");
  if (state.accepting) parts.push("accepting");
  if (state.rejecting) parts.push("rejecting");
  if (state.output === "") parts.push("no output yet");
  return parts.join(", ");
}

/** @param {Pick<Arrow, "edge" | "from" | "to">} arrow */
export function describeArrow({ edge, from, to }) {
  const way = from === to ? `Loop at ${from.name}` : `Arrow from ${from.name} to ${to.name}`;
  // The label as it is shown, so that voice control can name the arrow by what it sees.
  return edge.label ? `${way} on ${edge.label.replaceAll("\n", "; ")}` : `${way} with no label`;
}

/** @param {Scene} scene */
export function describeMachine(scene) {
  const states = scene.nodes.map((node) => describeState(node.state));
  return `${[describeSize(scene), ...states, ...scene.arrows.map(describeArrow)].join(". ")}.`;
}
