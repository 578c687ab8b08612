const LONGEST_CARRIED = 64 * 1024;

/** Cuts a stream of bytes again so that each piece stops after `ending`, unless there is none for a long way. */
export async function* piecesEndingIn(ending: Buffer, chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let carried: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    const first = chunk.indexOf(ending);
    if (first < 0) {
      carried = Buffer.concat([carried, chunk]);
      if (carried.length < LONGEST_CARRIED) continue;
      const cut = Math.max(carried.lastIndexOf('>') + 1, carried.length - LONGEST_CARRIED / 2);
      yield carried.subarray(0, cut);
      carried = carried.subarray(cut);
      continue;
    }
    const [start, end] = [first + ending.length, chunk.lastIndexOf(ending) + ending.length];
    yield Buffer.concat([carried, chunk.subarray(0, start)]);
    yield chunk.subarray(start, end);
    carried = Buffer.from(chunk.subarray(end));
  }
  yield carried;
}
