// Stands in for lodash-es in the bundles. Chevrotain 11 sets itself up through these functions, and lodash's general
// forms of them cost more than checking a short spec. They cover only what Chevrotain passes: arrays, plain objects
// and functions. The tests run the source with the real lodash, and compare the bundle's output with it.

export const { isArray } = Array;
export const identity = (value) => value;
export const noop = () => {};
export const isUndefined = (value) => value === undefined;
export const isString = (value) => typeof value === "string";
export const isFunction = (value) => typeof value === "function";
export const isRegExp = (value) => value instanceof RegExp;
export const isObject = (value) => Object(value) === value;
export const upperFirst = (text) => text.charAt(0).toUpperCase() + text.slice(1);

export const { assign } = Object;
export const keys = (object) => Object.keys(object ?? {});
export const values = (object) => Object.values(object ?? {});
export const has = (object, key) => object != null && Object.hasOwn(object, key);
export const clone = (value) => (isArray(value) ? value.slice() : { ...value });
export const defaults = (object, fallback) =>
  assign(object, { ...fallback, ...pickBy(object, (v) => v !== undefined) });

export function pickBy(object, test) {
  const picked = {};
  for (const key in object) if (test(object[key], key)) picked[key] = object[key];
  return picked;
}

const items = (collection) => (isArray(collection) ? collection : values(collection));
export const isEmpty = (collection) => (collection?.size ?? items(collection).length) === 0;
export const first = (list) => list?.[0];
export const last = (list) => list?.at(-1);
export const drop = (list, count = 1) => list.slice(count);
export const dropRight = (list, count = 1) => list.slice(0, Math.max(0, list.length - count));
export const compact = (list) => list.filter(Boolean);
export const flatten = (list) => list.flat();
export const uniq = (list) => [...new Set(list)];
export const difference = (list, others) => list.filter((item) => !others.includes(item));
export const indexOf = (list, item) => list.indexOf(item);
export const includes = (collection, item) => items(collection).includes(item);
export const every = (collection, test) => items(collection).every(test);
export const some = (collection, test) => items(collection).some(test);
export const find = (collection, test) => items(collection).find(test);
export const filter = (collection, test) => items(collection).filter(test);
export const reject = (collection, test) => items(collection).filter((item) => !test(item));
export const flatMap = (collection, work) => map(collection, work).flat();

export const map = (collection, work) =>
  isArray(collection) ? collection.map(work) : keys(collection).map((key) => work(collection[key], key));

/** As in lodash, returning false ends the loop. */
export function forEach(collection, work) {
  if (isArray(collection)) collection.some((item, index) => work(item, index) === false);
  else keys(collection).some((key) => work(collection[key], key) === false);
}

export function reduce(collection, work, result) {
  forEach(collection, (item, key) => void (result = work(result, item, key)));
  return result;
}

export function groupBy(collection, keyOf) {
  const groups = {};
  for (const item of items(collection)) (groups[keyOf(item)] ??= []).push(item);
  return groups;
}
