/**
 * What is under a pointer.
 * @import {Edge, State} from "workbook/canvas/types.js"
 * @import {Point} from "workbook/canvas/geometry.js"
 * @import {Aim, Editor} from "workbook/canvas/editor.js"
 * @typedef {{state?: State, edge?: Edge, aim?: Aim, handle?: boolean, entry?: boolean}} Hit `aim` is
 *   the arrow, or the end of one, that a drag from there would draw. With `entry`, it draws the start's.
 */

import { gap, shapeOf, stateAt } from "workbook/canvas/geometry.js";

/** How far a state's rim reaches, inward and outward. For a finger it reaches further out. */
const [RIM, FINGER_RIM] = [7, 10];
/** A new state any nearer than this would crowd another, and was probably not meant. */
const ELBOW_ROOM = 36;

/**
 * A state comes before all else, so that a drag from its rim can only start a new arrow.
 * @param {Editor} editor
 * @param {PointerEvent} event
 * @param {Point} point In the drawing.
 * @returns {Hit}
 */
export function hitAt(editor, event, point) {
  const reach = (event.pointerType === "mouse" ? RIM : FINGER_RIM) / editor.camera.zoom;
  const state = stateAt(editor.machine.states, point, reach);
  if (state) {
    const draws = event.shiftKey || gap(shapeOf(state), point) > -RIM;
    return draws ? { state, aim: { kind: "new", from: state } } : { state };
  }
  // A label may lie within the wide reach of a handle, or of another arrow's line.
  const stack = document.elementsFromPoint(event.clientX, event.clientY);
  const under = stack.find((each) => each.matches(".canvas-knob, .canvas-tag")) ?? stack[0];
  const handle = under?.closest("[data-handle]")?.getAttribute("data-handle");
  if (handle === "new" && editor.state) {
    return { aim: { kind: "new", from: editor.state }, handle: true };
  }
  if ((handle === "from" || handle === "to") && editor.edge) {
    return { aim: { kind: handle, edge: editor.edge }, edge: editor.edge };
  }
  const id = under?.closest("[data-edge]")?.getAttribute("data-edge");
  const edge = editor.machine.edges.find((each) => each.id === id);
  return { edge, entry: !edge && event.shiftKey };
}

/** The state at which a dragged arrow would end. @type {(editor: Editor, point: Point) => State | undefined} */
export const dropTarget = (editor, point) => stateAt(editor.machine.states, point, ELBOW_ROOM);
