/** A copy of plain data that shares no object with it. Unlike `structuredClone`'s, it shares none within itself. */
export function deepCopy<Value>(value: Value): Value {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(deepCopy) as Value;
  const isPlain = [Object.prototype, null].includes(Object.getPrototypeOf(value));
  if (!isPlain) return value;
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, deepCopy(field)])) as Value;
}
