/** The file of all the answers. */

import { UNPRINTABLE, name } from "workbook/yaml/scalars.js";

const HEADING = "# Saved by the automata-grader workbook.";
const FOR = "# These answers are for: ";

/** As a comment can hold it. @param {string} title */
const onOneLine = (title) => title.replace(UNPRINTABLE, " ").trim().slice(0, 500);

/** The title in a saved file, if that is not this one. @type {(file: string, title: string) => string} */
export function otherTitle(file, title) {
  const [first, second] = file.split(/\r?\n/);
  const saved = first === HEADING && second?.startsWith(FOR) ? second.slice(FOR.length) : "";
  return saved === onOneLine(title) ? "" : saved;
}

/**
 * The file to hand in. The checker splits it by its first line and its indentation, and so gives
 * back even a text that is not YAML.
 * @param {{id: string, text: string}[]} answers
 * @param {string} [title] The assignment's.
 */
export function answersFile(answers, title = "") {
  const lines = answers.flatMap(({ id, text }) => [
    `  ${name(id)}:`,
    ...text.split("\n").map((line) => `    ${line}`),
  ]);
  const homework = onOneLine(title) ? [FOR + onOneLine(title)] : [];
  return [HEADING, ...homework, "answers:", ...lines, ""].join("\n");
}
