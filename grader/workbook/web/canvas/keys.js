/**
 * Turns keys into the editor's commands. Tab is never taken, so the focus can always leave.
 * @import {Editor} from "workbook/canvas/editor.js"
 * @import {Point} from "workbook/canvas/geometry.js"
 */

import { actionsOf } from "workbook/canvas/actions.js";

/** @type {Record<string, Point | undefined>} */
const DIRECTIONS = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
export const ZOOM_STEP = 1.25;

/**
 * Such as "A", "Shift+T" or "Control+Z", whatever Caps Lock says. ⌘ counts as Control.
 * @param {KeyboardEvent} event
 */
function nameOf(event) {
  let name = event.key === " " ? "Space" : event.key;
  if (/^[a-z]$/i.test(name)) name = (event.shiftKey ? "Shift+" : "") + name.toUpperCase();
  return event.ctrlKey || event.metaKey ? `Control+${name}` : name;
}

/**
 * @param {Editor} editor
 * @param {Point} way
 * @param {boolean} finely
 */
function steer(editor, way, finely) {
  const { state, machine } = editor;
  if (editor.aim) {
    const index = machine.states.findIndex((each) => each === state) + way.x + way.y;
    editor.select(machine.states.at(index % machine.states.length) ?? null);
  } else if (state && editor.editable) {
    const length = finely ? 2 : 20;
    editor.nudge(state, { x: way.x * length, y: way.y * length });
  } else {
    editor.camera.pan(-way.x * 40, -way.y * 40);
    editor.redraw();
  }
}

/**
 * @param {Editor} editor
 * @param {KeyboardEvent} event
 * @returns {(() => void) | undefined}
 */
function commandFor(editor, event) {
  const name = nameOf(event);
  const inDrawing = event.target instanceof SVGElement;
  if (!inDrawing && (name === "Enter" || name === "Space")) return undefined;
  const action = actionsOf(editor).find((each) => each.keys.includes(name));
  if (action) return action.run;
  const way = DIRECTIONS[name];
  const nothingToPan = !editor.editable && editor.camera.shows(editor.scene.box);
  if (way && inDrawing && !nothingToPan) return () => steer(editor, way, event.shiftKey);
  /** @type {Record<string, () => void>} */
  const viewing = {
    "+": () => editor.zoom(ZOOM_STEP),
    "=": () => editor.zoom(ZOOM_STEP),
    "-": () => editor.zoom(1 / ZOOM_STEP),
    0: () => editor.fit(),
  };
  /** @type {Record<string, () => void>} */
  const editing = {
    N: () => editor.addState(),
    "Shift+L": () => editor.tidy(),
    "Control+Z": () => editor.travel("undo"),
    "Control+Shift+Z": () => editor.travel("redo"),
    "Control+Y": () => editor.travel("redo"),
    "?": () => editor.toggleHelp(),
    Escape: () => {
      editor.helping = false;
      editor.cancel();
      editor.select(null);
    },
  };
  return viewing[name] ?? (editor.editable ? editing[name] : undefined);
}

/**
 * @param {Editor} editor
 * @param {KeyboardEvent} event
 */
export function onKey(editor, event) {
  const command = event.altKey ? undefined : commandFor(editor, event);
  if (!command) return;
  event.preventDefault();
  event.stopPropagation();
  // The focused state or arrow may be about to go.
  if (event.target instanceof SVGElement) editor.wantsFocus = true;
  command();
}
