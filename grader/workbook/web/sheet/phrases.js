/** Small pieces of wording. */

const MOST_LISTED = 8;

/** @param {string[]} ids */
export function listed(ids) {
  const more = ids.length - MOST_LISTED;
  return ids.slice(0, MOST_LISTED).join(", ") + (more > 0 ? ` and ${more} more` : "");
}
