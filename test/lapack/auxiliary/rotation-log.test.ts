import { Lines, RotationLog } from '../../../lapack/auxiliary/rotation-log';
import { Call } from '../../../lib/precision/call';
import { setThreads } from '../../../lib/threads';
import { describeAll, PRECISIONS, seeded } from '../../support/harness';

describeAll(
  'the rotation log',
  (p) => {
    /** Sweeps of any extent, in long runs of one direction, with lone rotations between them. */
    function record(n, sweeps, log) {
      const next = seeded(n);
      const below = (bound) => Math.floor(Math.abs(next()) * bound);
      for (let k = 0; k < sweeps; k++) {
        const step = k % 90 < 70 ? 1 : -1;
        const first = below(n / 3);
        log.startSweep(step === 1 ? first : n - 1 - first, step);
        for (let left = n - 1 - first - below(n / 3); left > 0; left--)
          log.push(Math.cos(k + left), Math.sin(k + left));
        if (k % 7 === 0) log.pushSingle(below(n - 1), 0.6, 0.8);
      }
      log.flush();
    }

    function logged(a, kind, sweeps) {
      const [n, length] = kind === 'columns' ? [a.cols, a.rows] : [a.rows, a.cols];
      const data = p.pack(a, a.rows + 1);
      const call = new Call('test', p.width);
      const view = call.matrix('a', data, a.rows, a.cols, a.rows + 1, 'inout');
      call.run(n, () => record(n, sweeps, new RotationLog(n, [new Lines(view, kind, length)])));
      return p.unpack(data, a.rows, a.cols, a.rows + 1);
    }

    function oneByOne(a, sweeps) {
      const b = a.scaled(1);
      let [line, direction] = [0, 1];
      const turn = (x, y, c, s) => {
        for (const part of [b.re, b.im]) {
          for (let i = 0, u = x * b.rows, v = y * b.rows; i < b.rows; i++, u++, v++) {
            const held = part[u];
            part[u] = c * held + s * part[v];
            part[v] = c * part[v] - s * held;
          }
        }
      };
      record(a.cols, sweeps, {
        startSweep: (first, step) => ([line, direction] = [first, step]),
        push: (c, s) => turn(line, (line += direction), c, s),
        pushSingle: (j, c, s) => turn(j, j + 1, c, s),
        flush: () => undefined,
      });
      return b;
    }

    test.each([
      [1, 2, 3],
      [8, 5, 100],
      [11, 600, 100],
    ])('gives the bits of single rotations on %d × %d', (length, n, sweeps) => {
      const a = p.random(length, n, 1);
      const expected = oneByOne(a, sweeps);
      expect(logged(a, 'columns', sweeps).minus(expected).norm()).toBe(0);
      expect(logged(a.op('T'), 'rows', sweeps).op('T').minus(expected).norm()).toBe(0);
    });

    test('gives the same bits on three threads', () => {
      const a = p.random(130, 70, 2);
      setThreads(3);
      const shared = logged(a, 'columns', 70);
      setThreads(1);
      expect(shared.minus(oneByOne(a, 70)).norm()).toBe(0);
    });
  },
  PRECISIONS.filter((p) => p.isDouble),
);
