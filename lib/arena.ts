const ALIGNMENT = 16;

/** A buffer handed out like a stack: taking and returning temporary storage costs an addition. */
export class Arena {
  readonly f64: Float64Array;
  readonly f32: Float32Array;
  /** Byte offset of the first free byte. */
  top: number;
  /** The highest `top` so far, which bounds the memory that was really touched. */
  peak = 0;
  private readonly size: number;

  constructor(buffer: ArrayBufferLike, start: number) {
    this.f64 = new Float64Array(buffer);
    this.f32 = new Float32Array(buffer);
    this.top = start;
    this.size = buffer.byteLength;
  }

  get free(): number {
    return this.size - this.top;
  }

  /** Takes `bytes` bytes and returns their byte offset, or -1 if they do not fit. */
  take(bytes: number): number {
    const start = this.top;
    const end = start + Math.ceil(bytes / ALIGNMENT) * ALIGNMENT;
    if (end > this.size) return -1;
    this.top = end;
    if (end > this.peak) this.peak = end;
    return start;
  }
}
