import fc from 'fast-check';
import { fromBase64 } from '../../lib/base64';

test("base64 is read as Node's Buffer writes it", () => {
  const holds = fc.property(fc.uint8Array({ maxLength: 40, size: 'max' }), (bytes) => {
    expect(fromBase64(Buffer.from(bytes).toString('base64'))).toEqual(bytes);
  });
  fc.assert(holds, { seed: 1, numRuns: 200 });
});
