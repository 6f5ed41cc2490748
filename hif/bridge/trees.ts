// What stages take and return are trees: records whose fields are numbers, booleans, typed arrays or more records.

export type NumberArray = Int32Array | Float64Array;

/** The arrays in a tree of records. */
export function arraysIn(value: unknown): NumberArray[] {
  if (ArrayBuffer.isView(value)) return [value as NumberArray];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(arraysIn) : [];
}

/** A copy of a tree of records with each array replaced. What the tree shares, the copy shares. */
export function mapArrays<T>(tree: T, replace: (array: NumberArray) => NumberArray): T {
  const copies = new Map<unknown, unknown>();
  const copy = (value: unknown): unknown => {
    if (typeof value !== 'object' || value === null) return value;
    if (copies.has(value)) return copies.get(value);
    const result = ArrayBuffer.isView(value)
      ? replace(value as NumberArray)
      : Object.fromEntries(Object.entries(value).map(([name, field]) => [name, copy(field)]));
    copies.set(value, result);
    return result;
  };
  return copy(tree) as T;
}
