/**
 * A Turing machine's tapes. The cells stand still and the head moves, until it nears an edge.
 * @import {Run, Tape} from "workbook/checker/types.js"
 */

import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { html } from "workbook/html.js";

/** As `_REACH` in bridge/machines/turing.py: no cell further from the head is known. */
const REACH = 60;
const SPARE_CELLS = 2;

/** The cells that the run ever uses, and some blanks beyond them. @type {(run: Run, index: number) => number[]} */
function extentOf({ steps, isOneWay }, index) {
  const all = steps.flatMap(({ tapes }) => tapes?.[index] ?? []);
  const low = Math.min(...all.map(({ first }) => first));
  const high = Math.max(...all.map(({ first, cells }) => first + cells.length - 1));
  return [isOneWay ? 0 : low - SPARE_CELLS, high + SPARE_CELLS];
}

/** @param {{run: Run, index: number, tape: Tape, name: string}} props */
function Cells({ run, index, tape: { cells, first, head }, name }) {
  const [low, high] = useMemo(() => extentOf(run, index), [run, index]);
  const [from, to] = [Math.max(low, head - REACH), Math.min(high, head + REACH)];
  const frame = useRef(/** @type {HTMLElement | null} */ (null));
  const drawnFrom = useRef(from);
  useLayoutEffect(() => {
    const [view, cell] = [frame.current, frame.current?.querySelector("[aria-current]")];
    if (!view || !(cell instanceof HTMLElement)) return;
    const width = cell.offsetWidth;
    const still = view.scrollLeft - (from - drawnFrom.current) * width;
    const least = cell.offsetLeft + (SPARE_CELLS + 1) * width - view.clientWidth;
    view.scrollLeft = Math.min(Math.max(still, least), cell.offsetLeft - SPARE_CELLS * width);
    drawnFrom.current = from;
  }, [run, from, head]);

  const shown = Array.from({ length: to - from + 1 }, (_, count) => {
    const symbol = cells[from + count - first] || "";
    const current = from + count === head ? "location" : undefined;
    return html`<code class=${symbol ? "" : "blank"} aria-current=${current}
      >${symbol || run.blank}</code
    >`;
  });
  const isAtEnd = run.isOneWay && from === 0;
  return html`<div class="cells" role="group" aria-label=${name} tabindex="0" ref=${frame}>
    <div class=${isAtEnd ? "has-end" : ""}>
      ${from > low && html`<span>…</span>`}${shown}${to < high && html`<span>…</span>`}
    </div>
  </div>`;
}

/** @param {{run: Run, tapes: Tape[]}} props */
export function Tapes({ run, tapes }) {
  return html`<div class="tapes">
    ${tapes.map((tape, index) => {
      const name = tapes.length > 1 ? `Tape ${index + 1}` : "Tape";
      return html`<div class="tape-row">
        ${tapes.length > 1 && html`<span class="quiet" aria-hidden="true">${index + 1}</span>`}
        <${Cells} ...${{ run, index, tape, name }} />
      </div>`;
    })}
  </div>`;
}
