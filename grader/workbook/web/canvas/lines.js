/** A label that has a line for each move. */

/** @param {string} label */
export const linesOf = (label) => label.split("\n").filter((line) => line.trim());

/** @param {string[]} labels */
export const joinedLines = (...labels) => [...new Set(labels.flatMap(linesOf))].join("\n");
