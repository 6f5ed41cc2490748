// Calls a native routine in a loop, so that its time holds none of the cost of a foreign call.
#include <time.h>

static int rejected;

static double milliseconds(clockid_t clock) {
  struct timespec now;
  clock_gettime(clock, &now);
  return now.tv_sec * 1e3 + now.tv_nsec * 1e-6;
}

/* Takes the place of the library's, which would end the process. */
void xerbla_(const char *name, int *position) { rejected = *position; }

/* The selection callback of every row. */
int positive(double *x) { return *x > 0; }

long address(void *p) { return (long)p; }

double cpu(void) { return milliseconds(CLOCK_THREAD_CPUTIME_ID); }

#define TYPES8 long, long, long, long, long, long, long, long
#define VALUES8(at) p[at], p[at + 1], p[at + 2], p[at + 3], p[at + 4], p[at + 5], p[at + 6], p[at + 7]
#define TYPES24 TYPES8, TYPES8, TYPES8
#define VALUES24(at) VALUES8(at), VALUES8(at + 8), VALUES8(at + 16)

/*
 * Makes `count` calls, each with the next `width` words of p, of which the routine reads those that it has.
 * Returns the milliseconds of all, or minus the position of an illegal argument.
 */
double repeat(long routine, long *p, int width, int count) {
  double used = cpu(), wall = milliseconds(CLOCK_MONOTONIC);
  for (rejected = 0; count--; p += width) {
    if (width == 8) ((void (*)(TYPES8))routine)(VALUES8(0));
    else if (width == 16) ((void (*)(TYPES8, TYPES8))routine)(VALUES8(0), VALUES8(8));
    else if (width == 24) ((void (*)(TYPES24))routine)(VALUES24(0));
    else ((void (*)(TYPES24, TYPES24))routine)(VALUES24(0), VALUES24(24));
  }
  wall = milliseconds(CLOCK_MONOTONIC) - wall;
  used = cpu() - used;
  return rejected ? -rejected : used < wall ? used : wall;
}
