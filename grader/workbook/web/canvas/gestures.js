/**
 * Turns a mouse, a pen and fingers into the editor's commands.
 * @import {Machine} from "workbook/canvas/types.js"
 * @import {Point} from "workbook/canvas/geometry.js"
 * @import {Editor} from "workbook/canvas/editor.js"
 * @import {Drag} from "workbook/canvas/drags.js"
 * @import {Hit} from "workbook/canvas/hits.js"
 * @typedef {{hit: Hit, at: Point, drag: Drag | null, dragged: boolean, corner: Point}} Press `at`
 *   and the drawing's `corner` are on screen, as they were when the pointer came down.
 */

import { dragOf } from "workbook/canvas/drags.js";
import { aligned, between, distance, stateAt } from "workbook/canvas/geometry.js";
import { hitAt } from "workbook/canvas/hits.js";

const DOUBLE_TAP = { milliseconds: 450, pixels: 24 };
/** A double tap this near a state was aimed at it, and adds no other. */
const NEAR_MISS = 14;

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
    svg.addEventListener("contextmenu", (event) => this.menu(event), options);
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
    if (event.cancelable && (this.press?.drag || event.touches.length > 1)) event.preventDefault();
  }

  /** @param {MouseEvent} event */
  place(event) {
    const { left, top } = this.svg.getBoundingClientRect();
    return { x: event.clientX - left, y: event.clientY - top };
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
    const point = editor.camera.toDrawing(at);
    const hit = event.button === 0 && editor.editable ? hitAt(editor, event, point) : {};
    const corner = editor.camera.toScreen({ x: 0, y: 0 });
    this.press = { hit, at, drag: dragOf(editor, hit, point), dragged: false, corner };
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
    } else if (press) {
      this.drag(press, at, event.pointerType === "mouse" ? 4 : 9);
    }
    editor.redraw();
  }

  /** @type {(press: Press, at: Point, slop: number) => void} */
  drag(press, at, slop) {
    const { editor } = this;
    const { drag, dragged, corner } = press;
    if (!dragged && distance(at, press.at) <= slop) return;
    press.dragged = true;
    // Escape, or a change from elsewhere, may have ended it.
    const isOver = dragged && !editor.aim && !editor.draft;
    if (!drag) {
      const [x, y] = [corner.x + at.x - press.at.x, corner.y + at.y - press.at.y];
      Object.assign(editor.camera, { x, y });
    } else if (!isOver) {
      drag.move(editor.camera.toDrawing(at));
    }
  }

  /** @param {PointerEvent} event */
  up(event) {
    const { press } = this;
    this.pointers.delete(event.pointerId);
    this.press = null;
    if (!press) return;
    if (!press.dragged) return this.tap(press, event);
    this.lastTap = null;
    press.drag?.end();
  }

  /** @type {(press: Press, event: PointerEvent) => void} */
  tap({ hit, at }, { timeStamp: time, shiftKey, pointerType }) {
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
      if (hit.state) editor.land(hit.state, "chosen");
      else editor.cancel();
    } else if (hit.handle && hit.aim) {
      editor.choose(hit.aim);
    } else if (hit.state && shiftKey) {
      editor.connect(hit.state, hit.state, "guessed");
    } else if (double) {
      this.doubleTap(hit, point);
    } else if (hit.state && editor.source) {
      editor.connect(editor.source, hit.state, "guessed");
    } else {
      editor.select(hit.state ?? hit.edge ?? null);
      // With a mouse, whoever clicks a second state and types means to name it.
      if (pointerType === "touch") editor.source = hit.state ?? null;
    }
  }

  /**
   * In JFLAP, a right click leads to a state's actions.
   * @param {PointerEvent} event
   */
  menu(event) {
    const { editor } = this;
    if (!editor.editable) return;
    const { state, edge } = hitAt(editor, event, editor.camera.toDrawing(this.place(event)));
    const item = state ?? edge;
    if (!item) return;
    event.preventDefault();
    if (this.press) return; // a long touch, which may yet become a drag
    editor.finish("left");
    editor.select(item);
  }

  /**
   * @param {Hit} hit
   * @param {Point} point
   */
  doubleTap({ state, edge }, point) {
    const { editor } = this;
    if (state) {
      if (editor.kind.roles.includes("accepting")) editor.toggleRole(state, "accepting");
      editor.select(state);
      if (editor.kind.hasOutputs) editor.editOutput(state);
    } else if (edge) {
      editor.edit(edge);
    } else if (!stateAt(editor.machine.states, point, NEAR_MISS)) {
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
