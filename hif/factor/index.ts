/** The factorization is most of HIF's code, so the CommonJS build reads it on first use. */
export { factorMultilevel } from './multilevel';
