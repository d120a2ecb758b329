/**
 * The states, arrows and handles, in SVG.
 * @import {Mark, State} from "workbook/canvas/types.js"
 * @import {Editor} from "workbook/canvas/editor.js"
 * @import {Arrow, Node} from "workbook/canvas/scene.js"
 * @import {Box, Point, Shape} from "workbook/canvas/geometry.js"
 * @import {Curve} from "workbook/canvas/curves.js"
 */

import { arc, crossIn, loop, paths, samples } from "workbook/canvas/curves.js";
import {
  RADIUS,
  bearing,
  boxOf,
  captionOf,
  distance,
  rim,
  shapeOf,
  step,
} from "workbook/canvas/geometry.js";
import { dropTarget } from "workbook/canvas/hits.js";
import { labelBox, labelLines } from "workbook/canvas/lettering.js";
import { describeArrow, describeState } from "workbook/canvas/speech.js";
import { html } from "workbook/html.js";

/** @type {(flags: Record<string, unknown>) => string} */
const classes = (flags) =>
  Object.keys(flags)
    .filter((name) => flags[name])
    .map((name) => `canvas-${name}`)
    .join(" ");

/** @type {(name: string, shape: Shape, radius: number) => unknown} */
const outline = (name, { x, y, stretch }, radius) =>
  html`<rect
    class="canvas-${name}"
    x=${x - stretch - radius}
    y=${y - radius}
    width=${2 * (stretch + radius)}
    height=${2 * radius}
    rx=${radius}
  />`;

/** The four corners of a box round a state, which nobody can take for a second ring. @param {Shape} shape */
function corners(shape) {
  const { left, top, right, bottom } = boxOf(shape, 4);
  const d =
    `M${left} ${top + 9}v-9h9M${right - 9} ${top}h9v9` +
    `M${right} ${bottom - 9}v9h-9M${left + 9} ${bottom}h-9v-9`;
  return html`<path class="canvas-corners" d=${d} />`;
}

/** @type {(state: State | undefined, marks?: Mark[]) => Mark[]} */
export const marksOn = (state, marks = []) =>
  marks.filter((mark) => mark.state === state?.name && mark.target === undefined);

/** @param {Curve} curve */
function stroke(curve) {
  const { line, head } = paths(curve);
  return html`<path class="canvas-line" d=${line} /><path class="canvas-head" d=${head} />`;
}

/**
 * What a state and an arrow share: the focus selects them and brings them into view.
 * @param {Editor} editor
 * @param {"state" | "edge"} kind
 * @param {string} id
 * @param {Box} box
 */
function focusable(editor, kind, id, box) {
  const selected = editor.isSelected(kind, id);
  return {
    tabindex: 0,
    role: editor.editable ? "button" : "img",
    "data-selected": selected ? "" : undefined,
    onfocusin: (/** @type {FocusEvent} */ event) => {
      const { target } = event;
      if (!editor.isSelected(kind, id)) editor.source = null;
      editor.selection = { kind, id };
      const byKeys = target instanceof Element && target.matches(":focus-visible");
      if (byKeys && !editor.draft && !editor.pointer) editor.camera.reveal(box);
      editor.redraw();
    },
  };
}

const WARNING = html`<path d="M0 -11L11 8H-11Z" />
  <path class="canvas-sign" d="M0 -4V1M0 4.5V5" />`;
const REMINDER = html`<circle class="canvas-reminder" r="8" />
  <path class="canvas-sign" d="M-4 0h0.1M0 0h0.1M4 0h0.1" />`;

/** @param {{editor: Editor, node: Node}} props */
function StatePicture({ editor, node: { state, shape, entry } }) {
  const lit = editor.props.active?.states.includes(state.name);
  const marks = marksOn(state, editor.props.marks);
  const doubts = marks.map((mark) => mark.text);
  const name = [describeState(state) + (lit ? ", active" : ""), ...doubts].join(". ");
  const badge = { x: shape.x + shape.stretch + 19, y: shape.y + 19 };
  const unreachable = marks.some((mark) => mark.kind.includes("unreachable"));
  return html`<g
    class=${classes({ state: true, lit, unreachable })}
    data-state=${state.name}
    aria-label=${name}
    ...${focusable(editor, "state", state.id, boxOf(shape))}
  >
    ${doubts.length > 0 && html`<title>${doubts.join("\n")}</title>`} ${entry && stroke(entry)}
    ${corners(shape)} ${outline("body", shape, RADIUS)}
    ${state.accepting && outline("ring", shape, RADIUS - 5)}
    ${state.rejecting && html`<path class="canvas-line" d=${crossIn(shape)} />`}
    <text x=${shape.x} y=${shape.y + 5}>${captionOf(state)}</text>
    ${editor.editable && outline("rim", shape, RADIUS)}
    ${
      doubts.length > 0 &&
      html`<g class="canvas-mark" transform="translate(${badge.x} ${badge.y})">
        ${marks.every((mark) => mark.isAllowed) ? REMINDER : WARNING}
      </g>`
    }
  </g>`;
}

/** @param {{editor: Editor, arrow: Arrow}} props */
function ArrowPicture({ editor, arrow }) {
  const { edge, from, to, curve, at } = arrow;
  const { typing, aim } = editor;
  const lit = editor.props.active?.edges.some(([a, b]) => a === from.name && b === to.name);
  const typed = typing && "from" in typing.item && typing.item.id === edge.id;
  const text = typed ? typing.text || "?" : arrow.text;
  const leaving = aim && aim.kind !== "new" && aim.edge.id === edge.id;
  const { left, top, right, bottom } = labelBox(text, at);
  const fault = typed ? undefined : editor.faultOf(arrow);
  const label = typed && typing.moves ? typing.text : edge.label;
  const name = describeArrow({ from, to, edge: { ...edge, label } }) + (lit ? ", just taken" : "");
  const taken = lit && text.split("\n").find((line) => line === editor.props.active?.move);
  // The space keeps the lines apart for whatever reads the page's text.
  const written = (/** @type {Point & {line: string}} */ { line, x, y }) => [
    html`<text class=${classes({ passed: taken && line !== taken })} x=${x} y=${y + 5}
      >${line}</text
    >`,
    " ",
  ];
  const suggested = typed && typing.isSuggested;
  return html`<g
    class=${classes({ edge: true, lit, leaving, typed, suggested, faulty: !typed && (fault || !edge.label) })}
    data-edge=${edge.id}
    data-from=${from.name}
    data-to=${to.name}
    aria-label=${fault ? `${name}. ${fault}` : name}
    ...${focusable(editor, "edge", edge.id, arrow.box)}
  >
    <path class="canvas-reach" d=${paths(curve).line} />
    <path class="canvas-glow" d=${paths(curve).line} />
    ${stroke(curve)}
    <rect
      class="canvas-tag"
      x=${left}
      y=${top}
      width=${right - left}
      height=${bottom - top}
      rx="5"
    />
    ${labelLines(text, at).map(written)}
  </g>`;
}

/**
 * The arrow that is being aimed, and the state that dropping it would add.
 * @param {Editor} editor
 */
function ghost(editor) {
  const { aim, pointer } = editor;
  if (!aim) return null;
  const otherEnd = aim.kind === "from" ? "to" : "from";
  const id = aim.kind === "new" ? aim.from.id : aim.edge[otherEnd];
  const fixed = editor.machine.states.find((state) => state.id === id);
  const target = pointer ? dropTarget(editor, pointer) : editor.state;
  const loose = target ? shapeOf(target) : pointer && { ...pointer, stretch: 0 };
  if (!fixed || !loose) return null;
  const shape = shapeOf(fixed);
  let curve = aim.kind === "from" ? arc(loose, shape, 0) : arc(shape, loose, 0);
  if (target === fixed) curve = loop(shape, pointer ? bearing(shape, pointer) : -Math.PI / 2);
  return html`<g class="canvas-ghost">
    ${stroke(curve)} ${outline(target ? "target" : "line", loose, RADIUS)}
  </g>`;
}

/**
 * Handles keep their size on screen at any zoom.
 * @param {Editor} editor
 */
function handles(editor) {
  if (!editor.editable || editor.aim || editor.typing || editor.draft) return null;
  const scale = 1 / editor.camera.zoom;
  /** @type {(kind: string, at: Point, size: number, sign?: unknown) => unknown} */
  const handle = (kind, at, size, sign) =>
    html`<g data-handle=${kind} transform="translate(${at.x} ${at.y}) scale(${scale})">
      <circle class="canvas-grip" r="14" /><circle class="canvas-knob" r=${size} />${sign}
    </g>`;
  const node = editor.scene.nodes.find((each) => each.state === editor.state);
  if (node) {
    const at = step(rim(node.shape, node.free), node.free, 20 * scale);
    const turn = `rotate(${(node.free * 180) / Math.PI})`;
    const sign = html`<path class="canvas-sign" transform=${turn} d="M-5 0H5M1 -4L5 0L1 4" />`;
    return handle("new", at, 11, sign);
  }
  const arrow = editor.scene.arrows.find((each) => each.edge === editor.edge);
  if (!arrow) return null;
  // Well off the rims, from which a drag starts a new arrow.
  const dots = samples(arrow.curve, 200);
  const clear = (/** @type {Point[]} */ way) =>
    way.find((dot) => distance(dot, way[0]) >= 18 * scale) ?? dots[100];
  return [handle("from", clear(dots), 6), handle("to", clear(dots.toReversed()), 6)];
}

/**
 * Each state is followed by the arrows out of it, which is the order to read a machine in.
 * @param {{editor: Editor}} props
 */
export function Picture({ editor }) {
  const { scene, camera } = editor;
  const items = scene.nodes.flatMap((node) => [
    html`<${StatePicture} key="state ${node.state.id}" editor=${editor} node=${node} />`,
    ...scene.arrows
      .filter((arrow) => arrow.from === node.state)
      .map(
        (arrow) =>
          html`<${ArrowPicture} key="edge ${arrow.edge.id}" editor=${editor} arrow=${arrow} />`,
      ),
  ]);
  return html`<g transform="translate(${camera.x} ${camera.y}) scale(${camera.zoom})">
    ${items}
    <g aria-hidden="true">${ghost(editor)}${handles(editor)}</g>
  </g>`;
}
