/**
 * The automaton editor. Its history lasts as long as it is mounted, so give each answer's canvas
 * its own key, and hide it, not remove it, while another view of the answer is edited.
 * @import {CanvasProps} from "workbook/canvas/types.js"
 */

import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { ActionBar, Toolbar } from "workbook/canvas/bars.js";
import { Callout } from "workbook/canvas/callout.js";
import { MARGIN } from "workbook/canvas/camera.js";
import { Editor } from "workbook/canvas/editor.js";
import { Field } from "workbook/canvas/field.js";
import { FONT, FONT_SIZE, clamp } from "workbook/canvas/geometry.js";
import { Gestures } from "workbook/canvas/gestures.js";
import { Help } from "workbook/canvas/help.js";
import { onKey } from "workbook/canvas/keys.js";
import { MovesField } from "workbook/canvas/moves/field.js";
import { Picture } from "workbook/canvas/picture.js";
import { describeSize } from "workbook/canvas/speech.js";
import { html } from "workbook/html.js";

/**
 * A drawing that is only shown is no taller than it needs to be.
 * @param {Editor} editor
 */
function shownHeight({ scene: { box }, camera }) {
  const zoom = camera.width ? Math.min(1, (camera.width - 2 * MARGIN) / (box.right - box.left)) : 1;
  return Math.round(clamp((box.bottom - box.top) * zoom + 2 * MARGIN, 110, 330));
}

/** @param {CanvasProps} props */
export function Canvas(props) {
  const [, setDrawings] = useState(0);
  const [editor] = useState(() => new Editor(props, () => setDrawings((count) => count + 1)));
  const drawing = useRef(/** @type {SVGSVGElement | null} */ (null));
  editor.receive(props);

  useLayoutEffect(() => {
    const svg = drawing.current;
    const stage = svg?.parentElement;
    if (!svg || !stage) return undefined;
    const measure = () => editor.resize(stage.clientWidth, stage.clientHeight);
    // A frame later, since a new width may change the height that is being observed.
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    observer.observe(stage);
    measure();
    const stop = new Gestures(editor, svg).listen();
    return () => {
      observer.disconnect();
      stop();
    };
  }, []);

  useLayoutEffect(() => {
    const svg = drawing.current;
    const wanted = editor.wantsFocus && !editor.typing;
    editor.wantsFocus = false;
    if (!wanted || !svg) return;
    const selected = svg.querySelector("[data-selected]");
    (selected instanceof SVGElement ? selected : svg).focus({ preventScroll: true });
  });

  const { editable, kind, scene, typing, news } = editor;
  /** @param {FocusEvent} event */
  const onFocus = (event) => {
    if (event.target !== drawing.current || editor.aim) return;
    editor.selection = editor.source = null;
    editor.redraw();
  };
  return html`<div
    class="canvas ${editable ? "canvas-editable" : "canvas-shown"}"
    onKeyDown=${(/** @type {KeyboardEvent} */ event) => onKey(editor, event)}
  >
    <${Toolbar} editor=${editor} />
    ${kind.Bar && html`<${kind.Bar} editor=${editor} />`}
    <div class="canvas-stage" style=${editable ? "" : `height: ${shownHeight(editor)}px`}>
      <svg
        ref=${drawing}
        tabindex="0"
        role=${editable ? "application" : "group"}
        aria-label="${props.label}: ${describeSize(scene)}"
        aria-description=${
          editable
            ? "Tab reads the states and arrows. Alt+N adds a state, and ? lists the keys."
            : undefined
        }
        font-family=${FONT}
        font-size=${FONT_SIZE}
        onfocusin=${onFocus}
      >
        <${Picture} editor=${editor} />
      </svg>
      ${
        editable &&
        !scene.nodes.length &&
        html`<p class="canvas-empty">Double-click or double-tap to add a state.</p>`
      }
      <${Callout} editor=${editor} />
      ${typing && html`<${typing.moves ? MovesField : Field} ...${{ editor, typing, style: kind.moves }} />`}
    </div>
    ${editable && html`<${ActionBar} editor=${editor} />`}
    ${editor.helping && html`<${Help} kind=${kind} />`}
    ${
      editable &&
      html`<div class="canvas-news" aria-live="polite">
        <span key=${news.count}>${news.text}</span>
      </div>`
    }
  </div>`;
}
