/**
 * Compiles the stages of HIF to WebAssembly from the same source that runs as JavaScript. The rules that this source
 * keeps to are in docs/architecture.md.
 */
import type { Class, Function as CompiledFunction, PropertyPrototype, Type } from 'assemblyscript';
import type binaryen from 'assemblyscript/binaryen';
import type { RecordLayout, StageModule, StageType } from '../../hif/bridge/layouts';
import { compile, errorAtElement, headerFor, isCurrent, withImports } from './assembly';
import { read, write } from './files';
import { compiledFor, HOST, toAssemblyScript } from './stage-source';
import { moduleOf, parse } from './syntax';

const SCRIPT = 'scripts/build/stages.ts';
const ENTRY = 'hif/factor/stages.ts';
const TARGET = 'generated/kernels/hif-stages.ts';
const OPTIONS = '-O0 --use abort=';
/** The few objects of a stage are forgotten all at once. */
const RESET = 'forgetObjects';

function optimize(module: binaryen.Module, tools: typeof binaryen): void {
  // V8 swaps in optimized code only between calls, so a function with a loop must not vanish into its caller.
  tools.setOptimizeLevel(3);
  tools.setAllowInliningFunctionsWithLoops(false);
  tools.setOneCallerInlineMaxSize(0);
  tools.setAlwaysInlineMaxSize(12);
  tools.setFlexibleInlineMaxSize(200);
  module.optimize();
}

/** Notes the types that pass in and out of the stages, with each record laid out as the compiler has it. */
class Layouts {
  readonly records: RecordLayout[] = [];
  private readonly classes: Class[] = [];

  signatureOf(stage: CompiledFunction): StageType[] {
    const { returnType, parameterTypes } = stage.signature;
    return [returnType, ...parameterTypes].map((type) => this.describe(type, stage));
  }

  private describe(type: Type, owner: Pick<CompiledFunction, 'declaration'>): StageType {
    const record = type.getClass();
    const isArray = record?.prototype.name === 'Span';
    const name = isArray ? `${record.typeArguments![0]}[]` : String(type);
    if (!type.isNullableReference) {
      if (record && !isArray) return this.placeOf(record);
      const plain = (['void', 'bool', 'i32', 'f64', 'i32[]', 'f64[]'] as const).find((known) => known === name);
      if (plain) return plain;
    }
    throw errorAtElement(owner, `a stage cannot take or return ${type.isNullableReference ? 'null' : `a ${name}`}`);
  }

  private placeOf(record: Class): number {
    if (this.classes.includes(record)) return this.classes.indexOf(record);
    const place = this.classes.push(record) - 1;
    const members = [...(record.members?.values() ?? [])].filter(({ name }) => name !== 'constructor');
    const fields = members.map((member): RecordLayout['fields'][number] => {
      const { isField, instance } = member as PropertyPrototype;
      if (!isField) throw errorAtElement(member, 'a record that a stage takes or returns has fields only');
      return [member.name, this.describe(instance!.type, member), instance!.memoryOffset];
    });
    this.records[place] = { bytes: record.nextMemoryOffset, fields };
    return place;
  }
}

/** @param texts - The TypeScript of each file that the stages reach. The first exports them. */
export async function compileStages(texts: Map<string, string>): Promise<Omit<StageModule, 'functions'>> {
  const sources = new Map([...texts].map(([file, text]) => [file, toAssemblyScript(parse(file, text))]));
  const [entry] = sources.keys();
  sources.set(entry, `${sources.get(entry)}\nexport function ${RESET}(): void { heap.reset(); }`);
  const { binary, functions } = await compile(sources.set(HOST, read(HOST)), OPTIONS, optimize);
  functions.delete(RESET);
  const layouts = new Layouts();
  const signatures = Object.fromEntries([...functions].map(([name, stage]) => [name, layouts.signatureOf(stage)]));
  return { signatures, records: layouts.records, base64: Buffer.from(binary).toString('base64') };
}

export async function buildStages(): Promise<void> {
  const files = withImports(ENTRY, compiledFor);
  const header = headerFor(files, SCRIPT);
  if (isCurrent(TARGET, header)) return;
  const compiled = await compileStages(
    new Map(files.filter((file) => file !== HOST).map((file) => [file, read(file)])),
  );
  const names = Object.keys(compiled.signatures).join(', ');
  const lines = [
    header,
    "import type { StageModule } from '../../hif/bridge/layouts';",
    `import { ${names} } from '../../${moduleOf(ENTRY)}';`,
    `export const compiledStages: StageModule = { functions: { ${names} }, ${JSON.stringify(compiled).slice(1)};`,
  ];
  write(TARGET, `${lines.join('\n')}\n`);
}
