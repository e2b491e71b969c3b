/* FLINT's side of the benchmark. Reads "kind root count order" and that many matrices, where the kind is z
   for integers or p for polynomials. Prints the seconds that their determinants took on two threads, with
   square roots if root is 1, and the sum of the absolute values modulo 10^9+7, with polynomials at p = 2. */
#include <stdio.h>
#include <time.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_poly_mat.h>

static int take_root;

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + time.tv_nsec / 1e9;
}

static double integer_root(fmpz_t root, long order) {
  fmpz_mat_t matrix;
  fmpz_mat_init(matrix, order, order);
  for (long i = 0; i < order * order; i++) fmpz_read(fmpz_mat_entry(matrix, i / order, i % order));
  double start = now();
  fmpz_mat_det(root, matrix);
  if (take_root) fmpz_sqrt(root, root);
  fmpz_abs(root, root);
  return now() - start;
}

static double polynomial_root(fmpz_t root, long order) {
  fmpz_poly_mat_t matrix;
  fmpz_poly_t value;
  fmpz_poly_mat_init(matrix, order, order);
  fmpz_poly_init(value);
  for (long i = 0; i < order * order; i++) fmpz_poly_read(fmpz_poly_mat_entry(matrix, i / order, i % order));
  double start = now();
  fmpz_poly_mat_det(value, matrix);
  if (take_root) fmpz_poly_sqrt(value, value);
  double seconds = now() - start;
  fmpz_set_ui(root, 2);
  fmpz_poly_evaluate_fmpz(root, value, root);
  fmpz_abs(root, root);
  return seconds;
}

int main(void) {
  char kind;
  long count, order;
  if (scanf(" %c %d %ld %ld", &kind, &take_root, &count, &order) != 4) return 2;
  flint_set_num_threads(2);
  fmpz_t root, sum;
  fmpz_init(root);
  fmpz_init(sum);
  double seconds = 0;
  while (count--) {
    seconds += kind == 'z' ? integer_root(root, order) : polynomial_root(root, order);
    fmpz_add(sum, sum, root);
  }
  printf("%f %lu\n", seconds, fmpz_fdiv_ui(sum, 1000000007));
  return 0;
}
