/** The process that times the rows of one group and field, and prints their timings as JSON. */
import { measureRows } from './measure';
import { Native } from './native';
import { chooseRows, partOf } from './rows';

const [timerFile, part, effort, ...words] = process.argv.slice(2);
const rows = chooseRows(words).filter((row) => partOf(row) === part);
console.log(JSON.stringify(measureRows(new Native(timerFile), rows, Number(effort))));
