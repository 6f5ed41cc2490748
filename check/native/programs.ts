/**
 * The two helpers of a native library, as text, since they run outside the bundle. A child process holds the library,
 * which may stop it, crash or never return. A worker thread relays messages, so that the caller can wait for them.
 */

/** Reads messages, each after its length, from descriptor 3 and answers there. The library has the standard streams. */
export const CHILD_PROGRAM = `
const { readSync, writeFileSync } = require('node:fs');
const { deserialize, serialize } = require('node:v8');

function read(length) {
  const bytes = Buffer.allocUnsafeSlow(length);
  for (let done = 0, got; done < length; done += got) if (!(got = readSync(3, bytes, done, length - done))) process.exit();
  return bytes;
}
const receive = () => deserialize(read(read(8).readDoubleLE()));
function send(message) {
  const bytes = serialize(message);
  writeFileSync(3, Float64Array.of(bytes.length));
  writeFileSync(3, bytes);
}

const { koffiFile, files } = receive();
const koffi = require(koffiFile);
const libraries = files.map((file) => koffi.load(file));
const complex = (part) => koffi.struct({ re: part, im: part });
const RESULTS = { float: 'float', double: 'double', int: 'int', void: 'void', 'float complex': complex('float'), 'double complex': complex('double') };
const SELECT = koffi.pointer(koffi.proto('int Select(void *, void *, void *)'));

function lookUp(...declaration) {
  for (const library of libraries.toReversed()) {
    try {
      return library.func(...declaration);
    } catch {}
  }
}
const alarm = lookUp('unsigned int alarm(unsigned int)');
const makers = { MKL: 'mkl_get_version_string', FlexiBLAS: 'flexiblas_get_version', BLIS: 'bli_info_get_version_str', ATLAS: 'ATL_dgemm', Accelerate: 'appleblas_dgeadd' };
send({
  openBlas: lookUp('const char *openblas_get_config()')?.(),
  maker: Object.keys(makers).find((maker) => lookUp(makers[maker], 'void', [])),
});

/** Each array lies in zeros that reach well beyond it, where a routine that writes too far does no harm. */
function placed({ bytes, capacity }) {
  const room = Buffer.alloc(capacity);
  room.set(bytes);
  return room;
}

const routines = new Map();
for (;;) {
  const { symbol, result, slots, lengths, select, seconds } = receive();
  const types = [...slots.map((slot) => (slot ? 'void *' : SELECT)), ...lengths.map(() => 'size_t')];
  if (!routines.has(symbol)) routines.set(symbol, lookUp(symbol, RESULTS[result], types));
  if (!routines.get(symbol)) {
    send({ isMissing: true });
    continue;
  }
  const ask = (...pointers) => {
    send({ question: pointers.slice(0, select.count).map((pointer) => [...koffi.decode(pointer, select.type, select.width)]) });
    return receive();
  };
  const values = slots.map((slot) => (slot ? placed(slot) : ask));
  // Ends a routine that never returns even if no one is left to wait for it.
  alarm?.(Math.min(2 ** 30, Math.ceil(seconds) + 5));
  const start = performance.now();
  const value = routines.get(symbol)(...values, ...lengths);
  const used = (performance.now() - start) / 1000;
  alarm?.(0);
  send({ value, seconds: used, written: slots.map((slot, k) => slot?.isWritten && values[k].subarray(0, slot.bytes.length)) });
}`;

/** Passes bytes between the caller's port and the child, and rings the bell for each reply and for the child's end. */
export const RELAY_PROGRAM = `
const { port, bell, program, env } = process.getBuiltinModule('node:worker_threads').workerData;
const child = process.getBuiltinModule('node:child_process').spawn(process.execPath, ['-e', program], { env, stdio: ['ignore', 'pipe', 'pipe', 'pipe'] });

function tell(message) {
  port.postMessage(message);
  Atomics.add(bell, 0, 1);
  Atomics.notify(bell, 0);
}
let printed = '';
function end(cause) {
  tell({ ended: cause, printed });
  port.close();
}
child.on('error', (error) => end(error.message));
child.on('close', (code, signal) => end(signal ?? 'exit code ' + code));
for (const stream of [child.stdout, child.stderr]) stream?.on('data', (text) => (printed = (printed + text).slice(-2000)));

let [chunks, size, length] = [[], 0, null];
child.stdio[3].on('error', () => {});
child.stdio[3].on('data', (chunk) => {
  chunks.push(chunk);
  size += chunk.length;
  if (length === null && size >= 8) length = Buffer.concat(chunks, 8).readDoubleLE();
  if (length === null || size < 8 + length) return;
  const bytes = Buffer.concat(chunks).subarray(8);
  [chunks, size, length] = [[], 0, null];
  // What the library printed during the call may be a moment behind.
  setImmediate(() => {
    tell({ bytes, printed });
    printed = '';
  });
});
port.on('message', (bytes) => {
  if (!bytes) return child.kill('SIGKILL');
  child.stdio[3].write(new Uint8Array(Float64Array.of(bytes.length).buffer));
  child.stdio[3].write(bytes);
});`;
