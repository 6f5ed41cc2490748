const specimens: Record<string, object> = {};

/**
 * Keeps one small instance of a class alive. V8 throws away the optimised code of a class whenever its last instance is
 * collected, which for those of HIF's stages happens between any two levels; compiling it again each time takes a
 * fifth of a factorization.
 */
export function keepCompiled(name: string, makeSpecimen: () => object): void {
  specimens[name] ??= makeSpecimen();
}
