/** Formats that are not read, but are told by their first bytes, so that the error can say how to convert them. */

/** The first bytes of a file as character codes. */
export function leadingText(bytes: Uint8Array, length: number): string {
  return String.fromCharCode(...bytes.subarray(0, length));
}

const python = (program: string): string => `convert it with: python -c "${program}"`;
const FROM_MAT = python("import scipy.io as s; s.mmwrite('A.mtx', s.loadmat('A.mat')['A'])");

/* eslint-disable no-control-regex -- the signatures are binary */
/** The first that matches counts. A zip archive has the name of its first member at byte 30. */
const signatures = (): (readonly [RegExp, string])[] => [
  [/^\x1f\x8b/, 'gzip-compressed; pass it through gunzip first'],
  [/^\x93NUMPY/, 'a NumPy .npy file; read it with readMatrix'],
  [
    /^PK\x03\x04[^]{26}(?:indices|row|offsets|format)\.npy/,
    `a SciPy sparse .npz archive; ${python("import scipy.io, scipy.sparse as s; scipy.io.mmwrite('A.mtx', s.load_npz('A.npz'))")}`,
  ],
  [
    /^PK\x03\x04[^]{26}[^\0]*\.npy/,
    `a NumPy .npz archive; ${python("import numpy as n; [n.save(k, a) for k, a in n.load('A.npz').items()]")}`,
  ],
  [/^PK\x03\x04/, 'a zip archive or a workbook; unpack it, or save the sheet as CSV'],
  [/^\xd0\xcf\x11\xe0/, 'a binary workbook; save the sheet as CSV'],
  [
    /^MATLAB 7\.3 MAT/,
    "a MATLAB .mat file in HDF5 form; convert it in MATLAB with: load A.mat; writematrix(full(A), 'A.csv')",
  ],
  [/^MATLAB 5\.0 MAT/, `a MATLAB .mat file; ${FROM_MAT}`],
  [/^[\0-\x35]\0\0\0[^]{8}[\0\x01]\0\0\0[\x02-\x40]\0\0\0\w+\0/, `a MATLAB .mat file of version 4; ${FROM_MAT}`],
  [/^\x89HDF\r\n/, `an HDF5 file; ${python("import h5py, numpy; numpy.save('A.npy', h5py.File('A.h5')['A'])")}`],
  [/^Octave-1-[LB]/, 'a binary Octave file; convert it in Octave with: load A.bin; save -text A.txt A'],
  [/^[^]{257}ustar(?:\0| {2}\0)/, 'a tar archive; unpack it with tar xf'],
  [/^BZh\d1AY&SY|^\xfd7zXZ\0|^\x28\xb5\x2f\xfd/, 'compressed, but not with gzip; expand it first'],
  [/^\xff\xfe\0\0|^\0\0\xfe\xff/, 'UTF-32 text; save it as UTF-8'],
];

/** What the bytes are and what to do about it, if they are of such a format. */
export function foreignFormat(bytes: Uint8Array): string | undefined {
  const start = leadingText(bytes, 300);
  return signatures().find(([signature]) => signature.test(start))?.[1];
}
