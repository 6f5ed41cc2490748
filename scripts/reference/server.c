/* Calls Fortran routines by name for a Node process: requests arrive on stdin, messages leave on descriptor 3. */
#include <complex.h>
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

enum { DONE, XERBLA, SELECT, ILAENV };
enum { INTEGER, FLOAT, DOUBLE, FLOAT_COMPLEX, DOUBLE_COMPLEX };
enum { DATA, STRING, CALLBACK };
enum { MAX_ARGUMENTS = 40, SECONDS_PER_CALL = 600 };

typedef struct { char symbol[16]; int count, result, tuned, select_count, select_bytes; } Request;
typedef struct { int kind, bytes, capacity, element_bytes; } Slot;
typedef struct { int kind, ints[5]; char name[16], options[8]; double values[6]; } Message;

static FILE *messages;
static void *lapack;
static Request request;

static void receive(void *data, size_t bytes) {
  if (fread(data, 1, bytes, stdin) != bytes) exit(0);
}

static int ask(const Message *question) {
  int answer;
  fwrite(question, sizeof *question, 1, messages);
  fflush(messages);
  receive(&answer, sizeof answer);
  return answer;
}

static void *lookup(const char *symbol) {
  void *routine = dlsym(lapack, symbol);
  if (!routine) fprintf(stderr, "%s\n", dlerror()), exit(2);
  return routine;
}

#define COPY_TEXT(to, from, length) memcpy(to, from, length < sizeof to ? length : sizeof to - 1)

/* Replaces the library's handler, which would end the process. */
void xerbla_(const char *name, const int *position, size_t length) {
  Message message = {XERBLA, {*position}};
  COPY_TEXT(message.name, name, length);
  ask(&message);
}

int ilaenv_(int *ispec, char *name, char *options, int *n1, int *n2, int *n3, int *n4, size_t name_length,
            size_t options_length) {
  static __typeof__(ilaenv_) *standard;
  if (request.tuned) {
    Message message = {ILAENV, {*ispec, *n1, *n2, *n3, *n4}};
    COPY_TEXT(message.name, name, name_length);
    COPY_TEXT(message.options, options, options_length);
    int value = ask(&message);
    if (value >= 0) return value;
  }
  if (!standard) standard = lookup("ilaenv_");
  return standard(ispec, name, options, n1, n2, n3, n4, name_length, options_length);
}

static int select_eigenvalue(void *first, void *second, void *third) {
  void *values[] = {first, second, third};
  Message message = {SELECT};
  for (int i = 0; i < request.select_count; i++) memcpy(message.values + 2 * i, values[i], request.select_bytes);
  return ask(&message);
}

/* Every Fortran argument is one word, a pointer or a string's length, and a routine ignores those it does not have. */
#define TEN(x) x, x, x, x, x, x, x, x, x, x
#define TEN_FROM(w, i) w[i], w[i + 1], w[i + 2], w[i + 3], w[i + 4], w[i + 5], w[i + 6], w[i + 7], w[i + 8], w[i + 9]
#define CALL(type)                                                          \
  ((type(*)(TEN(void *), TEN(void *), TEN(void *), TEN(void *)))routine)( \
      TEN_FROM(words, 0), TEN_FROM(words, 10), TEN_FROM(words, 20), TEN_FROM(words, 30))

static double _Complex call(void *routine, void **words) {
  switch (request.result) {
    case FLOAT: return CALL(float);
    case DOUBLE: return CALL(double);
    case FLOAT_COMPLEX: return CALL(float _Complex);
    case DOUBLE_COMPLEX: return CALL(double _Complex);
    default: return CALL(int);
  }
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + 1e-9 * time.tv_nsec;
}

static void serve(void) {
  Slot slots[MAX_ARGUMENTS];
  void *words[MAX_ARGUMENTS] = {0};
  receive(&request, sizeof request);
  receive(slots, request.count * sizeof *slots);
  for (int i = 0, hidden = request.count; i < request.count; i++) {
    words[i] = slots[i].kind == CALLBACK ? select_eigenvalue : calloc(slots[i].capacity, slots[i].element_bytes);
    if (!words[i]) perror("calloc"), exit(2);
    receive(words[i], slots[i].bytes);
    if (slots[i].kind == STRING) words[hidden++] = (void *)(size_t)slots[i].bytes;
  }

  void *routine = lookup(request.symbol);
  alarm(SECONDS_PER_CALL);
  double start = now();
  double _Complex result = call(routine, words);
  Message done = {DONE, .values = {creal(result), cimag(result), now() - start}};
  alarm(0);

  fwrite(&done, sizeof done, 1, messages);
  for (int i = 0; i < request.count; i++) {
    fwrite(words[i], 1, slots[i].bytes, messages);
    if (slots[i].kind != CALLBACK) free(words[i]);
  }
  fflush(messages);
}

int main(void) {
  messages = fdopen(3, "w");
  lapack = dlopen("liblapack.so.3", RTLD_NOW);
  if (!lapack) return fprintf(stderr, "%s\n", dlerror()), 2;
  for (;;) serve();
}
