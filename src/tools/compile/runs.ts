/** For rows sorted by owner: where each owner's run starts, and where the last one ends. */
export function runStarts(ownerOfRow: Iterable<number>, owners: number): Uint32Array {
  const starts = new Uint32Array(owners + 1);
  for (const owner of ownerOfRow) starts[owner + 1]!++;
  for (let owner = 0; owner < owners; owner++) starts[owner + 1]! += starts[owner]!;
  return starts;
}

/** The same for rows that are given as one list an owner. */
export function listStarts(lists: readonly { readonly length: number }[]): Uint32Array {
  const starts = new Uint32Array(lists.length + 1);
  lists.forEach((list, i) => (starts[i + 1] = starts[i]! + list.length));
  return starts;
}
