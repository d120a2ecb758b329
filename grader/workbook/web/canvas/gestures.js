/**
 * Turns a mouse, a pen and fingers into the editor's commands.
 * @import {Edge, Machine, State} from "workbook/canvas/types.js"
 * @import {Point} from "workbook/canvas/geometry.js"
 * @import {Aim, Editor} from "workbook/canvas/editor.js"
 * @typedef {{state?: State, edge?: Edge, aim?: Aim, handle?: boolean}} Hit What is under a pointer,
 *   and the arrow that a drag from there would aim.
 * @typedef {{hit: Hit, at: Point, slop: number, dragged: boolean, corner: Point}} Press
 */

import { changeState } from "workbook/canvas/edits.js";
import {
  aligned,
  around,
  between,
  distance,
  gap,
  shapeOf,
  stateAt,
} from "workbook/canvas/geometry.js";

const DOUBLE_TAP = { milliseconds: 450, pixels: 24 };
/** How far a state's rim reaches outside it. With a mouse it also reaches as far inside. */
export const RIM = 7;
const DROP_REACH = 14;
/** A new state any nearer than this would crowd another, and was probably not meant. */
const ELBOW_ROOM = 36;

export class Gestures {
  /** @type {Map<number, Point>} */
  pointers = new Map();
  /** @type {Press | null} */
  press = null;
  /** @type {{at: Point, time: number, hit: Hit, machine: Machine} | null} */
  lastTap = null;

  /**
   * @param {Editor} editor
   * @param {SVGSVGElement} svg
   */
  constructor(editor, svg) {
    this.editor = editor;
    this.svg = svg;
  }

  /** @returns {() => void} Stops listening. */
  listen() {
    const listening = new AbortController();
    const options = { signal: listening.signal, passive: false };
    const { svg } = this;
    svg.addEventListener("pointerdown", (event) => this.down(event), options);
    svg.addEventListener("pointermove", (event) => this.move(event), options);
    svg.addEventListener("pointerup", (event) => this.up(event), options);
    svg.addEventListener("pointercancel", (event) => this.abandon(event), options);
    svg.addEventListener("wheel", (event) => this.wheel(event), options);
    svg.addEventListener("touchstart", (event) => this.claim(event), options);
    svg.addEventListener("touchmove", (event) => this.claim(event), options);
    // The browser's own response to a click or a tap would take the focus from a label's field.
    for (const name of ["mousedown", "touchend"]) {
      svg.addEventListener(name, (event) => event.cancelable && event.preventDefault(), options);
    }
    return () => listening.abort();
  }

  /**
   * One finger on empty space is left to the browser, so that the page can still be scrolled.
   * @param {TouchEvent} event
   */
  claim(event) {
    const holding = this.press?.hit.state || this.press?.hit.aim;
    if (event.cancelable && (holding || event.touches.length > 1)) event.preventDefault();
  }

  /** @param {MouseEvent} event */
  place(event) {
    const { left, top } = this.svg.getBoundingClientRect();
    return { x: event.clientX - left, y: event.clientY - top };
  }

  /**
   * @param {PointerEvent} event
   * @returns {Hit}
   */
  hit(event) {
    const { editor } = this;
    if (!editor.editable) return {};
    const under = document.elementFromPoint(event.clientX, event.clientY);
    const point = editor.camera.toDrawing(this.place(event));
    const state = stateAt(editor.machine.states, point, RIM);
    const depth = state ? -gap(shapeOf(state), point) : -Infinity;
    const handle = under?.closest("[data-handle]")?.getAttribute("data-handle");
    if (handle === "new" && editor.state && depth < 0) {
      return { aim: { kind: "new", from: editor.state }, handle: true };
    }
    if ((handle === "from" || handle === "to") && editor.edge && depth < RIM) {
      return { aim: { kind: handle, edge: editor.edge }, edge: editor.edge };
    }
    if (state) {
      const onRim = depth < (event.pointerType === "touch" ? 2 : RIM);
      return onRim ? { state, aim: { kind: "new", from: state } } : { state };
    }
    // One arrow's label may lie within the wide reach of another's line.
    const stack = document.elementsFromPoint(event.clientX, event.clientY);
    const label = stack.find((element) => element.matches(".canvas-tag"));
    const id = (label ?? under)?.closest("[data-edge]")?.getAttribute("data-edge");
    return { edge: editor.machine.edges.find((edge) => edge.id === id) };
  }

  /** @param {PointerEvent} event */
  down(event) {
    if (event.button > 1) return;
    const { editor } = this;
    const at = this.place(event);
    if (event.isPrimary) this.pointers.clear();
    this.pointers.set(event.pointerId, at);
    this.svg.setPointerCapture(event.pointerId);
    editor.finish("left");
    if (this.pointers.size > 1) {
      this.press = null;
      return editor.cancel();
    }
    const hit = event.button === 0 ? this.hit(event) : {};
    const slop = event.pointerType === "mouse" ? 4 : 9;
    this.press = { hit, at, slop, dragged: false, corner: editor.camera.toScreen({ x: 0, y: 0 }) };
  }

  /** @param {PointerEvent} event */
  move(event) {
    const { editor, press } = this;
    const [before, at] = [this.pointers.get(event.pointerId), this.place(event)];
    if (!before) return;
    this.pointers.set(event.pointerId, at);
    const other = [...this.pointers.values()].find((point) => point !== at);
    if (other) {
      editor.camera.pan((at.x - before.x) / 2, (at.y - before.y) / 2);
      const factor = Math.max(1, distance(at, other)) / Math.max(1, distance(before, other));
      editor.camera.magnify(factor, between(at, other, 0.5));
    } else if (press && (press.dragged || distance(at, press.at) > press.slop)) {
      if (press.dragged && this.wasCancelled(press)) return;
      press.dragged = true;
      this.drag(press, at);
    }
    editor.redraw();
  }

  /**
   * Whether Escape, or a change from elsewhere, has ended a drag.
   * @param {Press} press
   */
  wasCancelled({ hit }) {
    return Boolean(hit.state || hit.aim) && !this.editor.aim && !this.editor.draft;
  }

  /**
   * @param {Press} press
   * @param {Point} at
   */
  drag({ hit: { state, aim }, at: first, corner }, at) {
    const { editor } = this;
    const { camera, machine } = editor;
    const [right, down] = [at.x - first.x, at.y - first.y];
    if (aim) {
      editor.aim = aim;
      editor.pointer = camera.toDrawing(at);
      editor.wantsFocus = true;
    } else if (state) {
      const others = machine.states.filter((each) => each.id !== state.id);
      const place = { x: state.x + right / camera.zoom, y: state.y + down / camera.zoom };
      editor.draft = changeState(machine, state.id, aligned(place, others));
      editor.select(state);
    } else {
      Object.assign(camera, { x: corner.x + right, y: corner.y + down });
    }
  }

  /** @param {PointerEvent} event */
  up(event) {
    const { editor, press } = this;
    this.pointers.delete(event.pointerId);
    this.press = null;
    if (!press) return;
    if (!press.dragged) return this.tap(press, event.timeStamp);
    this.lastTap = null;
    if (editor.draft) editor.commit(editor.draft, `Moved ${press.hit.state?.name}.`);
    else if (editor.pointer) this.drop(editor.pointer);
  }

  /** @param {Point} point */
  drop(point) {
    const { editor } = this;
    const target = dropTarget(editor, point);
    const inView = editor.camera.shows(around(point, 0));
    if (target) editor.land(target);
    else if (inView) editor.land(aligned(point, editor.machine.states));
    else editor.cancel();
  }

  /**
   * @param {Press} press
   * @param {number} time
   */
  tap({ hit, at }, time) {
    const { editor, lastTap } = this;
    if (!editor.editable) return editor.select(null);
    const point = editor.camera.toDrawing(at);
    const double =
      lastTap?.machine === editor.machine &&
      time - lastTap.time < DOUBLE_TAP.milliseconds &&
      distance(at, lastTap.at) < DOUBLE_TAP.pixels &&
      lastTap.hit.state?.id === hit.state?.id;
    this.lastTap = double ? null : { at, time, hit, machine: editor.machine };
    if (editor.aim) {
      this.lastTap = null;
      if (hit.state) editor.land(hit.state);
      else editor.cancel();
    } else if (hit.handle && hit.aim) {
      editor.choose(hit.aim);
    } else if (double) {
      this.doubleTap(hit, point);
    } else if (hit.state && editor.source) {
      editor.connect(editor.source, hit.state);
    } else {
      editor.select(hit.state ?? hit.edge ?? null);
      editor.source = hit.state ?? null;
    }
  }

  /**
   * @param {Hit} hit
   * @param {Point} point
   */
  doubleTap({ state, edge }, point) {
    const { editor } = this;
    if (state) {
      editor.toggleAccepting(state);
      editor.select(state);
    } else if (edge) {
      editor.edit(edge);
    } else if (!stateAt(editor.machine.states, point, DROP_REACH)) {
      editor.addState(aligned(point, editor.machine.states));
    }
  }

  /**
   * The browser has taken the gesture over, to scroll the page.
   * @param {PointerEvent} event
   */
  abandon(event) {
    this.pointers.delete(event.pointerId);
    if (this.press?.dragged) {
      Object.assign(this.editor.camera, this.press.corner);
      this.editor.cancel();
    }
    this.press = null;
  }

  /**
   * A pinch on a touchpad also arrives as the wheel with Ctrl.
   * @param {WheelEvent} event
   */
  wheel(event) {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const turn = Math.sign(event.deltaY) * Math.min(Math.abs(event.deltaY), 25);
    this.editor.camera.magnify(Math.exp(-turn / 120), this.place(event));
    this.editor.redraw();
  }
}

/**
 * The state at which a dragged arrow would end.
 * @param {Editor} editor
 * @param {Point} point
 */
export function dropTarget(editor, point) {
  return stateAt(editor.machine.states, point, ELBOW_ROOM);
}
