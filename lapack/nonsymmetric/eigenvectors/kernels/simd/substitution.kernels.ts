export { substituteComplex, substituteReal } from './steps';
export { largestInPair, substituteMany } from './columns';
