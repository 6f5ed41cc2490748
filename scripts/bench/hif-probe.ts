// Measures HIF on the model problem that the argument names, in a process of its own, and prints JSON.
import type { CsrMatrix } from '../../sparse';
import { modelProblem } from './hif-matrices';
import { measure, measureEigs } from './hif-run';

const name = process.argv[2].replace('eigs:', '');
const a = modelProblem(name) as CsrMatrix;
console.log(JSON.stringify(name === process.argv[2] ? measure(a) : measureEigs(a, Number(name.split(':')[1]))));
