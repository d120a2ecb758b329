/** The names of states that stand for sets, as in the subset construction. */

export const EMPTY_SET = "∅";

/**
 * The members that a name lists; null if it is not plainly such a list.
 * @type {(name: string, members: string[]) => string[] | null}
 */
export function membersIn(name, members) {
  const text = name.trim();
  if (members.includes(text)) return [text];
  if (text === EMPTY_SET) return [];
  const parts = text
    .replace(/^\{(.*)\}$/, "$1")
    .split(/[\s,]+/)
    .filter(Boolean);
  const isSet = text !== "" && parts.every((part) => members.includes(part));
  return isSet ? members.filter((member) => parts.includes(member)) : null;
}

/** @param {string[]} listed */
const nameOf = (listed) => (listed.length ? `{${listed.join(",")}}` : EMPTY_SET);

/** `q p` as `{p,q}`. Anything else is left to the grader. @type {(name: string, members: string[]) => string} */
export function asSet(name, members) {
  const listed = members.length ? membersIn(name, members) : null;
  return listed ? nameOf(listed) : name;
}

/** @type {(name: string, member: string, members: string[]) => string} */
export function withMemberToggled(name, member, members) {
  const listed = membersIn(name, members) ?? [];
  return nameOf(members.filter((each) => listed.includes(each) !== (each === member)));
}

/** Whether a state is still waiting for its set. The grader refuses such a name. @param {string} name */
export const isUnnamed = (name) => /^\?+$/.test(name);
