/**
 * What an answer that was typed or opened says about its tape, which a drawing cannot show.
 * @import {Editor} from "workbook/canvas/editor.js"
 * @import {Machine} from "workbook/canvas/types.js"
 */

import { html } from "workbook/html.js";

/** @param {Machine} machine */
export function tapeNote({ aboutTape: { tape, blank = "_", before = [] } = {} }) {
  const sentences = [
    tape && `The tape is ${tape.replace("_", "-")}.`,
    blank !== "_" && `The blank is ${blank}.`,
    before.length > 0 && `The head starts on ${before.join(" ")}, before the input.`,
  ];
  return sentences.filter(Boolean).join(" ");
}

/** The problem's own tape overrides the answer's. @param {{editor: Editor}} props */
export function TapeBar({ editor: { machine, props } }) {
  const tape = props.turing?.tape ? undefined : machine.aboutTape?.tape;
  const note = tapeNote({ ...machine, aboutTape: { ...machine.aboutTape, tape } });
  return note && html`<p class="canvas-bar">${note}</p>`;
}
