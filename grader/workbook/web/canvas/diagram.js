/** An automaton that is only shown, and that came with no places worth keeping. */

import { useMemo } from "preact/hooks";
import { Canvas } from "workbook/canvas/canvas.js";
import { tidied } from "workbook/canvas/tidy.js";
import { html } from "workbook/html.js";

/** About that of the column beside the answer. */
const VIEW = { width: 480, height: 360 };

/**
 * @param {{machine: import("workbook/canvas/types.js").Machine, label: string,
 *   view?: {width: number, height: number}}} props
 */
export function Diagram({ machine, label, view = VIEW }) {
  // Each reply of the checker brings a new object, so only its content can tell.
  const laidOut = useMemo(() => tidied(machine, view), [JSON.stringify(machine)]);
  return html`<${Canvas} machine=${laidOut} label=${label} />`;
}
