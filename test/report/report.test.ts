import { convergencePlot } from '../../report/convergence-plot';
import { eigenvalueRows } from '../../report/eigenvalue-table';
import { spectrumPlot } from '../../report/spectrum-plot';
import { AREA } from '../../report/svg';

const rowsOf = (pairs, conditionNumbers?) =>
  eigenvalueRows({ values: pairs.map(([re, im]) => ({ re, im })), conditionNumbers });

function expectInside(svg, count) {
  const circles = [...svg.matchAll(/cx="(.*?)" cy="(.*?)"/g)].map(([, x, y]) => [Number(x), Number(y)]);
  expect(
    circles.filter(([x, y]) => x >= AREA.left && x <= AREA.right && y >= AREA.top && y <= AREA.bottom),
  ).toHaveLength(count);
  expect(svg).not.toMatch(/NaN|Infinity/);
}

// prettier-ignore
test.each([
  [[]],
  [[[0, 0]]],
  [[[5, 0], [5, 0]]],
  [[[1, 2], [1, -2], [-300, 0]]],
  [[[1.7e308, 0], [-1.7e308, 0]]],
  [[[1.7e308, 1.7e308]]],
  [[[5e-324, 0], [0, 0]]],
])('the spectrum %j lies inside the axes', (pairs) => {
  expectInside(spectrumPlot('A', rowsOf(pairs, [1, Infinity, 1e3])), pairs.length);
});

test('colours follow the condition numbers', () => {
  const svg = spectrumPlot(
    'A',
    rowsOf(
      [
        [1, 0],
        [2, 0],
        [3, 0],
      ],
      [1, 1, 1e8],
    ),
  );
  const [first, second, third] = [...svg.matchAll(/<circle.*?fill="(.*?)"/g)].map(([, fill]) => fill);
  expect(first).toBe(second);
  expect(third).not.toBe(first);
});

test('the colour scale is named, and has its decades marked', () => {
  const legend = spectrumPlot(
    'A',
    rowsOf(
      [
        [1, 0],
        [2, 0],
      ],
      [1, 1e8],
    ),
  ).split('class="legend"')[1];
  expect([...legend.matchAll(/>([^<]+)<\/text>/g)].map(([, label]) => label)).toEqual([
    expect.stringContaining('condition number'),
    '1',
    '100',
    '1e4',
    '1e6',
    '1e8',
  ]);
});

test('a view shows only what lies in it', () => {
  const view = { re: { centre: 1, radius: 0.5 }, im: { centre: 0, radius: 1 } };
  const svg = spectrumPlot(
    'A',
    rowsOf([
      [1, 0],
      [2, 0],
      [1, 3],
    ]),
    view,
  );
  expect(svg.match(/<circle/g)).toHaveLength(1);
  expectInside(svg, 1);
});

test('a history with zero, growth and NaN is drawn as far as it goes', () => {
  expectInside(convergencePlot('A', [1, 1e5, 0, NaN], 1e-6), 3);
  expectInside(convergencePlot('A', [1], 10), 1);
});

test('markup and control characters in a title stay text', () => {
  const svg = convergencePlot('</text><script>\x01"', [1], 1e-6);
  expect(svg).toContain('&#60;/text&#62;&#60;script&#62;\ufffd&#34;');
  expect(svg).not.toContain('<script');
});
