/**
 * What a drag does: it draws an arrow, moves a state, bends an arrow or pans.
 * @import {Edge, State} from "workbook/canvas/types.js"
 * @import {Point} from "workbook/canvas/geometry.js"
 * @import {Aim, Editor} from "workbook/canvas/editor.js"
 * @import {Hit} from "workbook/canvas/hits.js"
 * @typedef {{move: (point: Point) => void, end: () => void}} Drag Its points are in the drawing.
 */

import { changeEdge, changeState, withOnlyStart } from "workbook/canvas/edits.js";
import * as plane from "workbook/canvas/geometry.js";
import { dropTarget } from "workbook/canvas/hits.js";
import { spaced } from "workbook/canvas/spacing.js";

/** An arrow that is bent less than this is straight. */
const NEARLY_STRAIGHT = 8;

/** @type {(editor: Editor, aim: Aim, first: Point) => Drag} */
function drawing(editor, aim, first) {
  let farthest = 0;
  return {
    move(point) {
      farthest = Math.max(farthest, plane.distance(first, point));
      Object.assign(editor, { aim, pointer: point, wantsFocus: true });
    },
    end() {
      const point = editor.pointer;
      if (!point) return;
      const target = dropTarget(editor, point);
      if (target) editor.land(target, farthest > 20 ? "dragged" : "guessed");
      else if (!editor.camera.shows(plane.around(point, 0))) editor.cancel();
      else editor.land(plane.aligned(point, editor.machine.states), "dragged");
    },
  };
}

/**
 * A state that is dropped on another goes back to its place, and offers an arrow to that one.
 * @type {(editor: Editor, state: State, first: Point) => Drag}
 */
function moving(editor, state, first) {
  const { machine } = editor;
  const others = machine.states.filter((each) => each.id !== state.id);
  return {
    move(point) {
      editor.aim = editor.pointer = editor.draft = null;
      editor.select(state);
      if (plane.stateAt(others, point, 0)) {
        Object.assign(editor, { aim: { kind: "new", from: state }, pointer: point });
      } else {
        const place = { x: state.x + point.x - first.x, y: state.y + point.y - first.y };
        const moved = changeState(machine, state.id, plane.aligned(place, others));
        editor.draft = spaced(moved, state.id);
      }
    },
    end() {
      const target = editor.pointer && dropTarget(editor, editor.pointer);
      if (target) editor.land(target, "guessed");
      else if (editor.draft) editor.commit(editor.draft, `Moved ${state.name}.`);
    },
  };
}

/** The part of the arrow that was taken follows the pointer. @type {(editor: Editor, edge: Edge, first: Point) => Drag} */
function bending(editor, edge, first) {
  const { machine } = editor;
  const [{ from, to, bend }] = editor.scene.arrows.filter((arrow) => arrow.edge.id === edge.id);
  const way = plane.bearing(from, to);
  /** @type {(point: Point, angle: number) => number} */
  const along = ({ x, y }, angle) =>
    (x - from.x) * Math.cos(angle) + (y - from.y) * Math.sin(angle);
  const bendFor = (/** @type {Point} */ point) => {
    if (from === to) return (plane.bearing(from, point) * 180) / Math.PI;
    const share = plane.clamp(along(first, way) / plane.distance(from, to), 0.25, 0.75);
    const pulled = along(point, way - Math.PI / 2) - along(first, way - Math.PI / 2);
    const bent = bend + pulled / (4 * share * (1 - share));
    return Math.abs(bent) < NEARLY_STRAIGHT ? 0 : bent;
  };
  return {
    move(point) {
      editor.draft = changeEdge(machine, edge, { bend: Math.round(bendFor(point)) });
      editor.select(edge);
    },
    end() {
      if (editor.draft) editor.commit(editor.draft, `${editor.describe(machine, edge)}: bent.`);
    },
  };
}

/** As in FSM Designer, Shift and a drag from empty space make a start. @type {(editor: Editor) => Drag} */
function entering(editor) {
  const { machine, props } = editor;
  return {
    move(point) {
      const state = plane.stateAt(machine.states, point, 0);
      if (!state) editor.draft = machine;
      else if (props.oneStart) editor.draft = withOnlyStart(machine, state.id);
      else editor.draft = changeState(machine, state.id, { start: true });
    },
    end() {
      if (editor.draft) editor.commit(editor.draft, "The start is set.");
    },
  };
}

/** Null on empty space, which pans. @type {(editor: Editor, hit: Hit, first: Point) => Drag | null} */
export function dragOf(editor, { aim, state, edge, entry }, first) {
  if (entry) return entering(editor);
  if (aim) return drawing(editor, aim, first);
  if (state) return moving(editor, state, first);
  return edge ? bending(editor, edge, first) : null;
}
