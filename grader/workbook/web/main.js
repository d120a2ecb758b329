/** Starts the page. The sheet does not wait for the checker. */

import { startChecker } from "workbook/checker/client.js";
import { start } from "workbook/sheet/start.js";

const root = document.getElementById("workbook");
const sheet = document.getElementById("workbook-sheet");
if (root && sheet) {
  root.replaceChildren();
  start(root, JSON.parse(sheet.textContent ?? ""), startChecker());
}
