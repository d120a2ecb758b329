/**
 * The state of one canvas, and the commands that pointers, keys and buttons share.
 * @import {CanvasProps, Edge, Machine, State} from "workbook/canvas/types.js"
 * @import {Point} from "workbook/canvas/geometry.js"
 * @import {Arrow} from "workbook/canvas/scene.js"
 * @import {Typing} from "workbook/canvas/typing.js"
 * @typedef {{kind: "state" | "edge", id: string}} Selection
 * @typedef {{kind: "new", from: State} | {kind: "from" | "to", edge: Edge}} Aim An arrow, or an end
 *   of one, that is waiting for its state.
 * @typedef {"dragged" | "chosen" | "guessed"} Landing How an arrow came to its target: by a drag,
 *   by a button or key, or by a gesture that may have been meant for something else.
 */

import { Camera } from "workbook/canvas/camera.js";
import * as edits from "workbook/canvas/edits.js";
import { boxOf, freePlace, shapeOf } from "workbook/canvas/geometry.js";
import { History } from "workbook/canvas/history.js";
import { kindOf } from "workbook/canvas/kinds.js";
import { joinedLines } from "workbook/canvas/moves/lines.js";
import { sceneOf } from "workbook/canvas/scene.js";
import { spaced } from "workbook/canvas/spacing.js";
import { describeArrow, describeState } from "workbook/canvas/speech.js";
import { tidied } from "workbook/canvas/tidy.js";
import { finishTyping, newLabel, ofOutput, retyping, withMoves } from "workbook/canvas/typing.js";

export class Editor {
  camera = new Camera();
  /** @type {Selection | null} */
  selection = null;
  /** @type {Aim | null} */
  aim = null;
  /** @type {Point | null} Where the aimed arrow is being dragged. */
  pointer = null;
  /** @type {State | null} Just tapped by a finger, so that a tap on a state draws an arrow from it. */
  source = null;
  /** @type {Machine | null} Shown while a state or an arrow is dragged. */
  draft = null;
  /** @type {Typing | null} */
  typing = null;
  helping = false;
  /** Whether the selection, or else the drawing, takes the focus once it has been drawn. */
  wantsFocus = false;
  /** The last thing that happened. The count makes a repeated sentence be spoken again. */
  news = { text: "", count: 0 };

  /**
   * @param {CanvasProps} props
   * @param {() => void} redraw
   */
  constructor(props, redraw) {
    this.props = props;
    this.redraw = redraw;
    this.history = new History(spaced(props.machine));
    this.drawn = { machine: this.machine, scene: sceneOf(this.machine) };
  }

  get machine() {
    return this.history.present;
  }

  get kind() {
    return kindOf(this.machine, this.props);
  }

  get editable() {
    return Boolean(this.props.onChange);
  }

  /** What is shown, with any gesture that is under way. */
  get scene() {
    const machine = this.draft ?? this.typing?.machine ?? this.machine;
    if (machine !== this.drawn.machine) this.drawn = { machine, scene: sceneOf(machine) };
    return this.drawn.scene;
  }

  get state() {
    return this.machine.states.find((state) => this.isSelected("state", state.id));
  }

  get edge() {
    return this.machine.edges.find((edge) => this.isSelected("edge", edge.id));
  }

  /** @type {(kind: Selection["kind"], id: string) => boolean} */
  isSelected = (kind, id) => this.selection?.kind === kind && this.selection.id === id;

  /**
   * A machine that was changed elsewhere is a step like any other.
   * @param {CanvasProps} props
   */
  receive(props) {
    const isNew = props.machine !== this.props.machine;
    const changed = isNew && this.history.record(spaced(props.machine));
    this.props = props;
    if (!changed) return;
    this.aim = this.source = this.draft = this.typing = null;
    if (this.editable) this.showAll();
    else this.camera.fit(this.scene.box);
  }

  /** @type {(width: number, height: number) => void} */
  resize = (width, height) => {
    if (!width || (width === this.camera.width && height === this.camera.height)) return;
    Object.assign(this.camera, { width, height });
    if (this.editable) this.showAll();
    else this.camera.fit(this.scene.box);
    this.redraw();
  };

  showAll() {
    const { box, nodes } = this.scene;
    if (this.camera.width && nodes.length && !this.camera.shows(box)) this.camera.fit(box);
  }

  fit() {
    this.camera.fit(this.scene.box);
    this.redraw();
  }

  /** @param {number} factor */
  zoom(factor) {
    this.camera.magnify(factor);
    this.redraw();
  }

  toggleHelp() {
    this.helping = !this.helping;
    this.redraw();
  }

  /** @param {string} text */
  say(text) {
    this.news = { text, count: this.news.count + 1 };
    this.redraw();
  }

  /** @param {State | Edge | null} item */
  select(item) {
    this.selection = item && { kind: "from" in item ? "edge" : "state", id: item.id };
    this.source = null;
    this.wantsFocus = true;
    this.redraw();
  }

  /**
   * @param {Machine} machine
   * @param {string} news
   * @param {string} [run]
   */
  commit(machine, news, run) {
    this.aim = this.pointer = this.source = this.draft = this.typing = null;
    if (this.history.record(spaced(machine, this.selection?.id), run)) {
      this.props.onChange?.(this.machine);
      this.say(news);
    }
    this.redraw();
  }

  /** Gives up whatever is under way. */
  cancel() {
    this.aim = this.pointer = this.source = this.draft = this.typing = null;
    this.redraw();
  }

  /** @param {"undo" | "redo"} way */
  travel(way) {
    this.cancel();
    if (!this.history.travel(way)) return this.say(`Nothing to ${way}.`);
    this.props.onChange?.(this.machine);
    this.showAll();
    this.say(way === "undo" ? "Undone." : "Redone.");
  }

  /** @param {Point} [at] */
  addState(at = freePlace(this.machine.states, this.camera.view)) {
    if (this.aim) return this.land(at, "chosen");
    const { machine, state } = edits.addState(this.machine, at, this.props);
    this.selection = null;
    this.commit(machine, `${describeState(state)}: added.`, `add ${state.id}`);
    this.camera.reveal(boxOf(shapeOf(state)));
    this.welcome(state);
  }

  /** Selects a new state, and asks for its set or its output if it needs one. @param {State} state */
  welcome(state) {
    this.select(state);
    const run = `add ${state.id}`;
    if (this.props.members?.length) this.typing = { ...retyping(this.machine, state), run };
    else if (this.kind.hasOutputs) this.typing = { ...ofOutput(this.machine, state), run };
  }

  /** Gives it back the bend that the layout chooses. @param {Edge} edge */
  unbend(edge) {
    this.commit(edits.changeEdge(this.machine, edge, { bend: undefined }), "Unbent.");
  }

  /** No state has both roles. @type {(state: State, role: "accepting" | "rejecting") => void} */
  toggleRole(state, role) {
    const news = `${state.name} is ${state[role] ? "no longer" : "now"} ${role}.`;
    const change = { accepting: false, rejecting: undefined, [role]: !state[role] };
    this.commit(edits.changeState(this.machine, state.id, change), news);
  }

  /** @param {State} state */
  toggleStart({ id, name, start }) {
    if (this.props.oneStart) {
      return this.commit(edits.withOnlyStart(this.machine, id), `${name} is now the start.`);
    }
    const news = `${name} is ${start ? "no longer" : "now"} a start.`;
    this.commit(edits.changeState(this.machine, id, { start: !start }), news);
  }

  /**
   * @param {State} state
   * @param {Point} by
   */
  nudge(state, by) {
    const place = { x: state.x + by.x, y: state.y + by.y };
    const machine = edits.changeState(this.machine, state.id, place);
    this.commit(machine, `Moved ${state.name} to ${place.x}, ${place.y}.`, `move ${state.id}`);
    this.camera.reveal(boxOf(shapeOf({ ...state, ...place }), 8));
  }

  /** @param {State | Edge} item */
  remove(item) {
    const news = `${this.describe(this.machine, item)}: deleted.`;
    this.commit(edits.remove(this.machine, item), news);
    this.select(null);
  }

  tidy() {
    this.commit(tidied(this.machine, this.camera), "Tidied.");
    this.fit();
  }

  /**
   * Begins to choose a state without dragging.
   * @param {Aim} aim
   */
  choose(aim) {
    const id = aim.kind === "new" ? aim.from.id : aim.edge[aim.kind];
    this.select(this.machine.states.find((state) => state.id === id) ?? null);
    this.aim = aim;
    const end = aim.kind === "from" ? "source" : "target";
    this.say(`Choose the ${end} with the arrow keys and Enter. Escape cancels.`);
  }

  /** @type {(from: State, to: State, how: Landing) => void} */
  connect(from, to, how) {
    this.aim = { kind: "new", from };
    this.land(to, how);
  }

  /**
   * Ends the aimed arrow at a state, or at a new one.
   * @type {(target: State | Point, how: Landing) => void}
   */
  land(target, how) {
    const aim = this.aim;
    if (!aim) return;
    const { machine, state } =
      "id" in target
        ? { machine: this.machine, state: target }
        : edits.addState(this.machine, target, this.props);
    const added = "id" in target ? undefined : state;
    if (aim.kind !== "new") {
      const change = { [aim.kind]: state.id, bend: undefined };
      const join = this.kind.moves ? joinedLines : undefined;
      const moved = edits.changeEdge(machine, aim.edge, change, join);
      this.commit(moved, `${this.describe(moved, aim.edge)}.`, added && `add ${added.id}`);
      return added ? this.welcome(added) : this.select(aim.edge);
    }
    const arrow = edits.connect(machine, aim.from.id, state.id);
    this.cancel();
    this.select(null);
    this.camera.reveal(boxOf(shapeOf(state)));
    const [isMeant, after] = [how !== "guessed", how === "chosen" ? aim.from : undefined];
    this.typing = { ...newLabel(arrow.machine, arrow.edge, this.props), isMeant, added, after };
    const loop = this.scene.arrows.find(({ edge, from, to }) => edge === arrow.edge && from === to);
    if (loop) this.camera.reveal(loop.box);
  }

  /**
   * @param {State | Edge} item
   * @param {string} [first] What has been typed already.
   */
  edit(item, first) {
    this.cancel();
    const { machine, props, kind } = this;
    this.typing =
      "from" in item && kind.moves
        ? { ...withMoves(kind.moves, machine, item, props, first), after: item }
        : retyping(machine, item, first);
  }

  /** @param {State} state */
  editOutput(state) {
    this.cancel();
    this.typing = ofOutput(this.machine, state);
  }

  /** @param {string} text */
  type(text) {
    if (this.typing) this.typing = { ...this.typing, text, fault: "", isSuggested: false };
    this.redraw();
  }

  /** @param {"confirmed" | "left"} how */
  finish(how) {
    finishTyping(this, how);
  }

  /** What the checker found wrong with an arrow, if anything. @param {Arrow} arrow */
  faultOf({ from, to }) {
    return this.props.marks?.find(({ state, target }) => state === from.name && target === to.name)
      ?.text;
  }

  /**
   * @param {Machine} machine
   * @param {State | Edge} item
   */
  describe({ states, edges }, item) {
    if (!("from" in item)) return describeState(item);
    const edge = edges.find((each) => each.id === item.id) ?? item;
    const [from, to] = [edge.from, edge.to].map((id) => states.find((state) => state.id === id));
    return from && to ? describeArrow({ edge, from, to }) : "Arrow";
  }
}
