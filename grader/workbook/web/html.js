/** The template tag with which every component is written. Values in it stay text. */

import htm from "htm";
import { h } from "preact";

export const html = htm.bind(h);
