/**
 * Says what is wrong with an arrow, at its label: of the selected one, or else of the first.
 * @import {Editor} from "workbook/canvas/editor.js"
 */

import { useLayoutEffect, useRef } from "preact/hooks";
import { labelBox } from "workbook/canvas/lettering.js";
import { placeNear } from "workbook/canvas/overlay.js";
import { html } from "workbook/html.js";

/** @param {{editor: Editor}} props */
export function Callout({ editor }) {
  const bubble = useRef(/** @type {HTMLElement | null} */ (null));
  const isBusy = editor.typing || editor.aim || editor.draft;
  const faulty = editor.scene.arrows.filter((arrow) => editor.faultOf(arrow));
  const arrow = isBusy ? undefined : (faulty.find(({ edge }) => edge === editor.edge) ?? faulty[0]);
  useLayoutEffect(() => {
    if (arrow && bubble.current) {
      placeNear(bubble.current, editor, labelBox(arrow.text, arrow.at), false);
    }
  });
  return html`<div aria-live="polite">
    ${arrow && html`<p class="canvas-callout" ref=${bubble}>${editor.faultOf(arrow)}</p>`}
  </div>`;
}
