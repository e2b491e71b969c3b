/* Arb's side of the benchmark. Reads "root bits order" and a matrix of decimals. Prints the seconds that its
   determinant took at that precision on two threads, and the absolute value of that, or of its square root. */
#include <stdio.h>
#include <time.h>
#include <arb_mat.h>

int main(void) {
  int root;
  long bits, order;
  char decimal[200];
  if (scanf("%d %ld %ld", &root, &bits, &order) != 3) return 2;
  flint_set_num_threads(2);
  arb_mat_t matrix;
  arb_mat_init(matrix, order, order);
  for (long i = 0; i < order * order; i++)
    if (scanf("%199s", decimal) != 1 || arb_set_str(arb_mat_entry(matrix, i / order, i % order), decimal, bits)) return 2;
  arb_t value;
  arb_init(value);
  struct timespec start, end;
  clock_gettime(CLOCK_MONOTONIC, &start);
  arb_mat_det(value, matrix, bits);
  if (root) arb_sqrt(value, value, bits);
  clock_gettime(CLOCK_MONOTONIC, &end);
  if (arb_rel_accuracy_bits(value) < 54) return 3;
  arb_abs(value, value);
  printf("%f %s\n", end.tv_sec - start.tv_sec + (end.tv_nsec - start.tv_nsec) / 1e9, arb_get_str(value, 20, ARB_STR_NO_RADIUS));
  return 0;
}
