/**
 * Which part of the drawing is in view. A point on screen is measured from the drawing's corner.
 * @import {Box, Point} from "workbook/canvas/geometry.js"
 */

import { clamp } from "workbook/canvas/geometry.js";

const [LEAST_ZOOM, MOST_ZOOM] = [0.1, 3];
export const MARGIN = 20;

export class Camera {
  x = 0;
  y = 0;
  zoom = 1;
  width = 0;
  height = 0;

  /** @param {Point} point */
  toDrawing({ x, y }) {
    return { x: (x - this.x) / this.zoom, y: (y - this.y) / this.zoom };
  }

  /** @param {Point} point */
  toScreen({ x, y }) {
    return { x: x * this.zoom + this.x, y: y * this.zoom + this.y };
  }

  /** @type {(box: Box) => Box} */
  boxOnScreen({ left, top, right, bottom }) {
    const [first, last] = [
      this.toScreen({ x: left, y: top }),
      this.toScreen({ x: right, y: bottom }),
    ];
    return { left: first.x, top: first.y, right: last.x, bottom: last.y };
  }

  /** @returns {Box} */
  get view() {
    const first = this.toDrawing({ x: 0, y: 0 });
    const last = this.toDrawing({ x: this.width, y: this.height });
    return { left: first.x, top: first.y, right: last.x, bottom: last.y };
  }

  /** @param {Box} box */
  shows(box) {
    const { left, top, right, bottom } = this.view;
    return box.left >= left && box.top >= top && box.right <= right && box.bottom <= bottom;
  }

  /**
   * @param {number} right
   * @param {number} down
   */
  pan(right, down) {
    this.x += right;
    this.y += down;
  }

  /**
   * @param {number} factor
   * @param {Point} [about] On screen; what is there stays there.
   */
  magnify(factor, about = { x: this.width / 2, y: this.height / 2 }) {
    const fixed = this.toDrawing(about);
    this.zoom = clamp(this.zoom * factor, LEAST_ZOOM, MOST_ZOOM);
    this.x = about.x - fixed.x * this.zoom;
    this.y = about.y - fixed.y * this.zoom;
  }

  /** @param {Box} box */
  fit({ left, top, right, bottom }) {
    const across = (this.width - 2 * MARGIN) / (right - left);
    const down = (this.height - 2 * MARGIN) / (bottom - top);
    this.zoom = clamp(Math.min(across, down), LEAST_ZOOM, 1);
    this.x = (this.width - (left + right) * this.zoom) / 2;
    this.y = (this.height - (top + bottom) * this.zoom) / 2;
  }

  /**
   * Pans no further than it takes to show a box.
   * @param {Box} box
   */
  reveal(box) {
    const { left, top, right, bottom } = this.view;
    const across = Math.max(left - box.left, Math.min(0, right - box.right));
    const down = Math.max(top - box.top, Math.min(0, bottom - box.bottom));
    this.pan(across * this.zoom, down * this.zoom);
  }
}
