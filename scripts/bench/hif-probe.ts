// Measures HIF on the model problem that the argument names, in a process of its own, and prints JSON.
import type { CsrMatrix } from '../../sparse';
import { modelProblem } from './hif-matrices';
import { measure } from './hif-run';

console.log(JSON.stringify(measure(modelProblem(process.argv[2]) as CsrMatrix)));
