"""Times one SciPy routine. Usage: hif-scipy.py spilu|splu|eigsh, with n, indptr, indices and data on standard input."""
import json
import sys
import time

import numpy as np
from scipy.sparse import csr_matrix, linalg


def read(kind, count):
    return np.frombuffer(sys.stdin.buffer.read(count * np.dtype(kind).itemsize), kind)


n = int(read(np.int32, 1)[0])
indptr = read(np.int32, n + 1)
indices = read(np.int32, int(indptr[n]))
a = csr_matrix((read(np.float64, len(indices)), indices, indptr), shape=(n, n)).tocsc()

clock, cpu = time.perf_counter(), time.process_time()
getattr(linalg, sys.argv[1])(a, **({"k": 6, "sigma": 0} if sys.argv[1] == "eigsh" else {}))
print(json.dumps({"seconds": time.perf_counter() - clock, "cpuSeconds": time.process_time() - cpu}))
