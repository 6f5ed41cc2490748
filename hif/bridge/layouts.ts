/** What the build records about the compiled stages. Its figures are the AssemblyScript compiler's own. */

/** A scalar, a typed array, or a record by its place in `records`. */
export type StageType = 'void' | 'bool' | 'i32' | 'f64' | 'i32[]' | 'f64[]' | number;

export interface RecordLayout {
  bytes: number;
  fields: [name: string, type: StageType, offset: number][];
}

/** Functions that exist twice: as JavaScript, and as WebAssembly that the build has made of the same source. */
export interface StageModule {
  functions: Record<string, unknown>;
  /** For each function the type of its result, and then those of its parameters. */
  signatures: Record<string, StageType[]>;
  records: RecordLayout[];
  base64: string;
  /** Compiled on first use. */
  module?: WebAssembly.Module;
}
