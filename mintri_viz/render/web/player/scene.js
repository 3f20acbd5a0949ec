/** A step as roles by thing, and the keys that name things. */

/** @param {number | string} a @param {number | string} b */
export function pairKey(a, b) {
  return Number(a) < Number(b) ? `${a},${b}` : `${b},${a}`;
}

/** @param {Key} key */
export function endsOf(key) {
  const comma = key.indexOf(",");
  return [Number(key.slice(0, comma)), Number(key.slice(comma + 1))];
}

/** @param {number[]} cycle */
export function cycleKeys(cycle) {
  return cycle.map((vertex, i) => pairKey(vertex, cycle[(i + 1) % cycle.length]));
}

/** @param {Scene["layer"]} layer @param {Mark[]} marks @param {Partial<Scene>} [more] @returns {Scene} */
export function sceneOf(layer, marks, more = {}) {
  /** @type {Scene["marked"]} */
  const marked = { vertex: new Map(), edge: new Map(), group: new Map(), bag: new Map(), link: new Map() };
  for (const [role, items] of marks) {
    const things = marked[STYLE.roles[role].target];
    const alone = [role];
    for (const key of items) things.set(key, things.get(key)?.concat(role) ?? alone);
  }
  return { layer, marks, marked, version: () => "none", named: [], pointed: null, meanings: {}, ...more };
}

export const NO_SCENE = sceneOf(() => new Map(), []);
/** @type {GraphData} */
export const NO_GRAPH = { names: [], nodes: [], edges: [], bends: {}, sides: [], lengths: {} };

/** The roles that a layer holds, found once for each of its versions. @type {WeakMap<Layer, [string, Set<string>]>} */
const rolesHeld = new WeakMap();

/** @param {Scene} scene @param {string} name */
function lastingRoles(scene, name) {
  const [layer, version] = [scene.layer(name), scene.version(name)];
  const known = rolesHeld.get(layer);
  if (known?.[0] === version) return known[1];
  const roles = new Set();
  let latest;
  for (const entry of layer.values()) {
    if (entry !== latest) roles.add(Array.isArray(entry) ? entry[1] : entry);
    latest = entry;
  }
  rolesHeld.set(layer, [version, roles]);
  return roles;
}

/** The lasting role and the passing ones. @param {Scene} scene @param {Target} target @param {Key} key */
export function rolesOf(scene, target, key) {
  const entry = scene.layer(target).get(key);
  /** @type {string | undefined} */
  const lasting = Array.isArray(entry) ? entry[1] : entry;
  const passing = scene.marked[target].get(key) ?? [];
  return lasting ? [lasting, ...passing] : passing;
}

/** @param {Scene} scene @param {string} role */
export function captionOf(scene, role) {
  return scene.marks.findLast((mark) => mark[0] === role && mark[1].length)?.[2] || STYLE.roles[role].caption;
}

/** Each role in use with its caption. @param {Scene} scene @returns {[string, string][]} */
export function legendOf(scene) {
  /** @type {Map<string, [string, string]>} */
  const entries = new Map();
  /** @param {string} role @param {string} caption */
  const note = (role, caption) => caption && entries.set(`${role} ${caption}`, [role, caption]);
  const lasting = new Set(["vertex", "edge", "bag", "link"].flatMap((name) => [...lastingRoles(scene, name)]));
  for (const [role, items, caption] of scene.marks) if (items.length) note(role, caption || STYLE.roles[role].caption);
  for (const role in STYLE.roles) if (lasting.has(role)) note(role, STYLE.roles[role].caption);
  return [...entries.values()];
}
