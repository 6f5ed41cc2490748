import { read } from '../../scripts/build/files';
import { SPEED_CHART, speedChart } from '../../scripts/pictures';

test('the speed chart shows the figures of docs/performance.md: run `npm run docs:pictures`', () => {
  expect(read(SPEED_CHART).replaceAll('\r\n', '\n')).toBe(speedChart());
});
