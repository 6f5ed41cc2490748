// Measures HIF on the matrix that the arguments name, in a process of its own, and prints JSON.
import { matrixNamed, measure, measureEigs } from './hif-run';

const [row, folder] = process.argv.slice(2);
const name = row.replace('eigs:', '');
const a = matrixNamed(name, folder);
console.log(JSON.stringify(name === row ? measure(a) : measureEigs(a, Number(name.split(':')[1]))));
