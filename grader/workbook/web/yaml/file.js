/** The file of all the answers. */

import { name } from "workbook/yaml/scalars.js";

/**
 * The file to hand in. The checker splits it by its first line and its indentation, and so gives
 * back even a text that is not YAML.
 * @param {{id: string, text: string}[]} answers
 */
export function answersFile(answers) {
  const lines = answers.flatMap(({ id, text }) => [
    `  ${name(id)}:`,
    ...text.split("\n").map((line) => `    ${line}`),
  ]);
  return ["# Saved by the automata-grader workbook.", "answers:", ...lines, ""].join("\n");
}
