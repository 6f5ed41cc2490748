export { substituteComplex, substituteReal } from './steps';
