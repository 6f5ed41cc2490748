import * as descriptions from '../../generated/descriptions';
import * as lib from '../../index';
import { Pool } from '../../scripts/bench/sweep/pool';
import { allRows, chooseRows, labelOf, prepare } from '../../scripts/bench/sweep/rows';

const rows = allRows();

test('only the routines that compute nothing lack a row', () => {
  const timed = new Set(rows.map(({ routine }) => routine.name));
  const left = Object.values(descriptions).filter(({ name, isSingle }) => !isSingle && !timed.has(name));
  const environment = 'dlabad dsecnd ieeeck ilaenv ilaver iparam2stage lsame lsamen xerbla';
  expect(left.map(({ name }) => name).sort()).toEqual(environment.split(' '));
});

test('the smallest row of each routine is a legal call that succeeds', () => {
  const pool = new Pool(new ArrayBuffer(2 ** 24));
  const call = (routine, values) => {
    const result = lib[routine.name](...values);
    if (routine.result === 'info') expect([routine.name, result]).toEqual([routine.name, 0]);
  };
  for (const row of rows.filter(({ size }) => size === 'small')) {
    pool.clear();
    call(row.routine, prepare(row, pool, call));
  }
});

test('words choose rows by size and by name', () => {
  const titles = (...words) => chooseRows(words).map((row) => `${row.routine.name} ${labelOf(row)}`);
  expect(titles('gemv', 'small')).toEqual(['dgemv n=8 trans=N', 'zgemv n=8 trans=N']);
  expect(titles('medium', 'dgemv')).toEqual(['dgemv n=64 trans=N', 'dgemv n=64 trans=T']);
  expect(() => chooseRows(['gemw'])).toThrow('called gemw');
});
