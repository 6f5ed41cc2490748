"""Times one SciPy routine. Usage: hif-scipy.py spilu|splu|eigs|eigsh, with n, width, indptr, indices and data on standard input."""
import json
import sys
import time

import numpy as np
from scipy.sparse import csr_matrix, linalg


def read(kind, count):
    return np.frombuffer(sys.stdin.buffer.read(count * np.dtype(kind).itemsize), kind)


n, width = map(int, read(np.int32, 2))
indptr = read(np.int32, n + 1)
indices = read(np.int32, int(indptr[n]))
data = read(np.complex128 if width == 2 else np.float64, len(indices))
a = csr_matrix((data, indices, indptr), shape=(n, n)).tocsc()
a.eliminate_zeros()

clock, cpu = time.perf_counter(), time.process_time()
try:
    getattr(linalg, sys.argv[1])(a, **({"k": 6, "sigma": 0, "maxiter": 1000} if "eigs" in sys.argv[1] else {}))
except linalg.ArpackNoConvergence:
    pass  # The time until it gives up is a lower bound.
print(json.dumps({"seconds": time.perf_counter() - clock, "cpuSeconds": time.process_time() - cpu}))
