/**
 * Parse trees, drawn.
 * @import {Run, Tree} from "workbook/checker/types.js"
 */

import { FONT, FONT_SIZE, textWidth } from "workbook/canvas/geometry.js";
import { html } from "workbook/html.js";
import { outcome } from "workbook/sheet/words.js";

const LEVEL = 40;
const GAP = 14;

/** Each subtree has a strip of its own, so that the leaves read from left to right. @param {Tree} tree */
function laidOut({ labels, parents }) {
  const nodes = labels.map((label) => {
    const children = /** @type {number[]} */ ([]);
    return { label, children, width: textWidth(label) + GAP, left: 0, x: 0, y: LEVEL / 2 };
  });
  parents.forEach((parent, index) => nodes[parent]?.children.push(index));
  const widthOf = (/** @type {number[]} */ some) =>
    some.reduce((sum, index) => sum + nodes[index].width, 0);
  for (const node of nodes.toReversed()) node.width = Math.max(node.width, widthOf(node.children));
  for (const node of nodes) {
    let left = node.left + (node.width - widthOf(node.children)) / 2;
    for (const index of node.children) {
      Object.assign(nodes[index], { left, y: node.y + LEVEL });
      left += nodes[index].width;
    }
  }
  for (const node of nodes.toReversed()) {
    const xs = node.children.map((index) => nodes[index].x);
    const middle = xs.length ? (xs[0] + xs[xs.length - 1]) / 2 : node.left + node.width / 2;
    const half = textWidth(node.label) / 2;
    node.x = Math.min(Math.max(middle, node.left + half), node.left + node.width - half);
  }
  return nodes;
}

/** @param {{tree: Tree}} props */
function Drawn({ tree }) {
  const nodes = laidOut(tree);
  const inner = nodes.filter(({ children }) => children.length);
  const rules = inner.map(
    ({ label, children }) => `${label} → ${children.map((index) => nodes[index].label).join(" ")}`,
  );
  return html`<svg
    role="img"
    aria-label=${`A parse tree: ${rules.join("; ")}`}
    width=${nodes[0].width}
    height=${Math.max(...nodes.map(({ y }) => y)) + LEVEL / 2}
    font-family=${FONT}
    font-size=${FONT_SIZE}
  >
    ${inner.flatMap(({ x, y, children }) =>
      children.map(
        (index) =>
          html`<line x1=${x} y1=${y + 9} x2=${nodes[index].x} y2=${nodes[index].y - 10} />`,
      ),
    )}
    ${nodes.map(
      ({ label, x, y, children }) =>
        html`<text class=${children.length ? "" : "leaf"} x=${x} y=${y + 5}>${label}</text>`,
    )}
  </svg>`;
}

/** @param {{word: string, trees: Tree[]}} props */
export function Trees({ word, trees }) {
  const what = trees.length > 1 ? "Two parse trees" : "A parse tree";
  return html`<figure class="sheet-trees">
    <figcaption>${what} of <code>${word || "ε"}</code></figcaption>
    <div tabindex="0">${trees.map((tree) => html`<${Drawn} tree=${tree} />`)}</div>
  </figure>`;
}

/** A test word's trees, which follow the rules as they are changed. @param {{run: Run, close: () => void}} props */
export function Derived({ run, close }) {
  const { word, trees } = run;
  return html`<div class="sheet-derived">
    ${
      trees?.length
        ? html`<${Trees} word=${word} trees=${trees} />`
        : html`<p><code>${word || "ε"}</code> is ${outcome(run)}.</p>`
    }
    <button aria-label="Close the tree" onClick=${close}>×</button>
  </div>`;
}
