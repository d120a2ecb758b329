/**
 * Places a box of HTML over the drawing, near what it is about.
 * @import {Editor} from "workbook/canvas/editor.js"
 * @import {Box} from "workbook/canvas/geometry.js"
 */

import { RADIUS, best, boxOf, clamp, overlap } from "workbook/canvas/geometry.js";

const GAP = 8;

/**
 * It covers as few states as it can, since the next gesture may begin at any of them. It never
 * covers `about`, where a tap may be the first half of a double one.
 * @param {HTMLElement} element
 * @param {Editor} editor
 * @param {Box} about In the drawing.
 * @param {boolean} mayBeBeside Or only under or over it.
 */
export function placeNear(element, { scene, camera }, about, mayBeBeside) {
  const [width, height] = [element.offsetWidth, element.offsetHeight];
  const anchor = camera.boxOnScreen(about);
  const centred = (anchor.left + anchor.right - width) / 2;
  const level = (anchor.top + anchor.bottom - height) / 2;
  const [under, over] = [anchor.bottom + GAP, anchor.top - GAP - height];
  const corners = [
    [centred, under],
    [centred, over],
    [centred, under + RADIUS],
    [centred, over - RADIUS],
  ];
  if (mayBeBeside) {
    corners.push([anchor.right + GAP, level], [anchor.left - GAP - width, level]);
    corners.push([centred, camera.height - height - GAP], [centred, GAP]);
  }
  const boxes = corners.map(([x, y]) => {
    const left = clamp(x, 4, camera.width - width - 4);
    const top = clamp(y, 0, camera.height - height);
    return { left, top, right: left + width, bottom: top + height };
  });
  // The last resort is under the whole drawing.
  if (mayBeBeside) boxes.push({ ...boxes[0], top: camera.height, bottom: camera.height + height });
  const states = scene.nodes.map(({ shape }) => camera.boxOnScreen(boxOf(shape, GAP)));
  const { left, top } = best(boxes, (box) => {
    const covered = states.filter((state) => overlap(box, state)).length;
    return covered + (overlap(box, anchor) ? 100 : 0);
  });
  Object.assign(element.style, { left: `${left}px`, top: `${top}px` });
}
