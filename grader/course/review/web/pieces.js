/** Shows what a student handed in. Their text is only ever text, and their SVG only a picture. */

import { sheet } from "review/data.js";
import { make } from "review/dom.js";

/** @type {Record<string, string>} */
const TYPES = {
  pdf: "application/pdf",
  png: "image/png",
  jpg: "image/jpeg",
  gif: "image/gif",
  webp: "image/webp",
  bmp: "image/bmp",
};

/** @type {Map<string, string>} */
const addresses = new Map();

/** A file is in the page, or else in the folder beside it. @type {(file: string, type: string) => string} */
function addressOf(file, type) {
  const encoded = document.getElementById(file)?.textContent;
  if (typeof encoded !== "string") return `${sheet.folder}/${file}`;
  if (!addresses.has(file)) {
    const binary = atob(encoded);
    const bytes = new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
    addresses.set(file, URL.createObjectURL(new Blob([bytes], { type })));
  }
  return addresses.get(file) ?? "";
}

/** Returns a link for the caption, and the file itself where a browser can show it. */
function fileParts(/** @type {string} */ file, /** @type {string} */ name) {
  const type = TYPES[file.split(".")[1]];
  const href = addressOf(file, type ?? "application/octet-stream");
  const download = `${name.replace(/^.*\/|\.[^.]*$/g, "")}-${file}`;
  if (!type) return [make("a", { href, download }, "Save this file to open it")];
  const link = make("a", { href, target: "_blank", rel: "noopener" }, "Open in a new tab");
  if (type === TYPES.pdf) {
    return [
      link,
      make("iframe", { src: `${href}#navpanes=0&view=FitH`, title: name, tabIndex: -1 }),
    ];
  }
  const picture = make("img", { src: href, alt: name });
  const lost = `This picture is damaged, or the folder ${sheet.folder} is not beside this page.`;
  picture.onerror = () => picture.replaceWith(make("p", { className: "notice" }, lost));
  return [link, picture];
}

/** @type {(piece: import("review/types.js").Piece, isProse: boolean) => HTMLElement} */
export function pieceView({ name, line, loose, text, file, drawing, trouble }, isProse) {
  const [link, shown] = file ? fileParts(file, name) : [];
  const where = `${name}${line ? `, from line ${line}` : ""}`;
  const note = loose ? " (not named after this problem)" : "";
  const svg = drawing && `data:image/svg+xml,${encodeURIComponent(drawing)}`;
  return make(
    "figure",
    {},
    make("figcaption", {}, `${where}${note}${text && file ? " (cut short)" : ""} `, link),
    text !== undefined && make("pre", { className: isProse ? "written" : "typed" }, text),
    svg && make("img", { src: svg, alt: name }),
    trouble && make("p", { className: "notice" }, `Look in the download, since ${trouble}.`),
    shown,
  );
}
