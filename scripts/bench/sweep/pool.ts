/** The arrays of a row. All are cut from one buffer, so that no row pays for fresh pages. */
export type Numbers = Float64Array | Float32Array | Int32Array | Uint8Array;

export interface ArrayType<Made extends Numbers = Numbers> {
  new (buffer: ArrayBuffer, byteOffset: number, length: number): Made;
}

const LINE = 64;

/** Uniform numbers between -1 and 1, by Ettinger's mulberry32. */
export function random(seed: number): () => number {
  return () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let t = Math.imul(seed ^ (seed >>> 15), 1 | seed);
    t = (t + Math.imul(t ^ (t >>> 7), 61 | t)) ^ t;
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 31 - 1;
  };
}

export class Pool {
  private readonly noise = new Float64Array(1_000_003).map(random(5));
  private drawn = 0;
  /** The first free byte for operands and, in the upper half, for workspace. */
  private tops = [0, 0];

  /** @param aligned - The first byte of the buffer that starts a cache line. */
  constructor(
    readonly buffer: ArrayBuffer,
    private readonly aligned = 0,
  ) {
    this.clear();
  }

  /** Gives back all arrays, and starts the random numbers anew. */
  clear(): void {
    this.tops = [this.aligned, this.aligned + LINE * Math.floor(this.buffer.byteLength / 2 / LINE)];
    this.drawn = 0;
  }

  /** An array with any contents. */
  take<Made extends Numbers>(Type: ArrayType<Made>, length: number, isWorkspace = false): Made {
    const array = new Type(this.buffer, this.tops[+isWorkspace], length);
    this.tops[+isWorkspace] += LINE * Math.ceil(array.byteLength / LINE);
    return array;
  }

  holding<Made extends Numbers>(Type: ArrayType<Made>, values: ArrayLike<number>): Made {
    const array = this.take(Type, values.length);
    array.set(values);
    return array;
  }

  copyOf(array: Numbers): Numbers {
    return this.holding(array.constructor as ArrayType, array);
  }

  randomize<Made extends Numbers>(array: Made): Made {
    for (let done = 0, count; done < array.length; done += count) {
      count = Math.min(array.length - done, this.noise.length - this.drawn);
      array.set(this.noise.subarray(this.drawn, this.drawn + count), done);
      this.drawn = (this.drawn + count) % this.noise.length;
    }
    return array;
  }

  /** The bytes of all operands that `make` takes. */
  bytesOf(make: () => void): Uint8Array {
    const [start] = this.tops;
    make();
    return new Uint8Array(this.buffer, start, this.tops[0] - start);
  }
}
