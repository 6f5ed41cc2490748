import { addressSpaceLeft, cpuQuota } from '../../lib/host';

test.each([
  ['prompt', false],
  ['granted', true],
])('under Deno, with the permission in the state %s, system files are read: %s', (state, isRead) => {
  const read = jest.spyOn(process.getBuiltinModule('node:fs'), 'readFileSync').mockReturnValue('');
  Object.assign(globalThis, { Deno: { permissions: { querySync: () => ({ state }) } } });
  try {
    expect([cpuQuota(), addressSpaceLeft()]).toEqual([Infinity, Infinity]);
    expect(read.mock.calls.some(([path]) => String(path).startsWith('/proc'))).toBe(isRead);
  } finally {
    read.mockRestore();
    Reflect.deleteProperty(globalThis, 'Deno');
  }
});
