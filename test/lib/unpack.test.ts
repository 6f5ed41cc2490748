import fc from 'fast-check';
import { unpack } from '../../lib/unpack';
import { pack } from '../../scripts/build/pack';

test('packed bytes come back, and repeats take little room', () => {
  const runs = fc.array(fc.tuple(fc.uint8Array({ maxLength: 300, size: 'max' }), fc.nat(4)), { maxLength: 5 });
  const holds = fc.property(runs, (parts) => {
    const bytes = Uint8Array.from(
      parts.flatMap(([run, times]) =>
        Array(times)
          .fill([...run])
          .flat(),
      ),
    );
    expect(unpack(pack(bytes))).toEqual(bytes);
  });
  fc.assert(holds, { seed: 1, numRuns: 40 });
  expect(pack(new Uint8Array(1000)).length).toBeLessThan(50);
});

test('repeats are found near and far, and the text needs no escapes', () => {
  const [noise] = fc.sample(fc.uint8Array({ minLength: 5000, maxLength: 5000 }), { seed: 1, numRuns: 1 });
  const bytes = Uint8Array.from([...noise, ...noise.subarray(4000, 4005), ...noise]);
  const text = pack(bytes);
  expect(unpack(text)).toEqual(bytes);
  expect(text.length).toBeLessThan(1.1 * pack(noise).length);
  expect(JSON.stringify(text)).toBe(`"${text}"`);
});
