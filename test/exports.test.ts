import ts from 'typescript';
import * as lapack from '../index';
import { read } from '../scripts/build/files';
import { findRoutines } from '../scripts/build/routines';
import { INDEX_PAGE, routineIndex } from '../scripts/routine-index';

test.each(findRoutines())(
  '$name is exported in both widths, with every argument documented',
  ({ name, singleName, file, doc, hasInfo }) => {
    for (const exported of [name, singleName ?? name]) expect(lapack[exported]?.name).toBe(exported);
    const { statements } = ts.createSourceFile(file, read(file), ts.ScriptTarget.Latest);
    const parameters = statements.find((node) => node.name?.text === name).parameters.map((node) => node.name.text);
    expect([...doc.matchAll(/@param (\w+)/g)].map(([, parameter]) => parameter)).toEqual(parameters);
    if (hasInfo) expect(doc).toMatch('@returns');
  },
);

test('the routine index is up to date (npm run docs)', () => {
  expect(read(INDEX_PAGE)).toBe(routineIndex());
});
