/**
 * Calls the stages, which are the functions of factor/stages.ts, and holds their arrays. This one runs them as JavaScript
 * and leaves the arrays to the garbage collector; its subclass runs them as WebAssembly.
 */
export class StageRunner {
  /** Calls a stage, which must not change its arguments. The arrays that it returns last until they are released. */
  run<Args extends unknown[], Result>(stage: (...args: Args) => Result, ...args: Args): Result {
    return stage(...args);
  }

  /** Prepares a call that is made many times, and that allocates nothing. It may change its arguments' arrays. */
  bind<Args extends unknown[]>(stage: (...args: Args) => void, ...args: Args): () => void {
    return () => stage(...args);
  }

  /** The same with its arrays in this runner, so that `run` need not copy them, if there is room. */
  adopt<T>(value: T): T {
    return value;
  }

  /** The same with none of its arrays in this runner. */
  detach<T>(value: T): T {
    return value;
  }

  /** As `keepOnly`, and closes the gaps. That moves the arrays, so only the result may be used. */
  compact<T>(value: T): T {
    return value;
  }

  /** At most how many bytes its arrays have made the host map. None come back until the runner is collected. */
  get footprint(): number {
    return 0;
  }

  /** Ends the life of every array in this runner but those in the given values. */
  keepOnly: (...values: unknown[]) => void = () => {};
}
