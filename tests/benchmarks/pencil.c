/* FLINT's side of a count law: one characteristic polynomial for each prime, on two threads.
   Reads "root order c" and two integer matrices, J with determinant 1 and Q. The law in u is
   det(cJ + (u-1)Q), or its square root if root is 1; its coefficients are at most c^degree.
   Prints the seconds that it took, with H = Q/J given, and the sum of its values at u = 0...degree
   modulo 10^9+7. */
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_poly.h>
#include <flint/nmod_mat.h>
#include <flint/nmod_poly.h>

enum { THREADS = 2 };
static int take_root;
static long order, degree, prime_count;
static fmpz_t c;
static fmpz_mat_t h;
static mp_limb_t *primes, *residues;

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + time.tv_nsec / 1e9;
}

static void *take_primes(void *first) {
  for (long i = (long) first; i < prime_count; i += THREADS) {
    nmod_mat_t image;
    nmod_poly_t law;
    nmod_mat_init(image, order, order, primes[i]);
    nmod_poly_init(law, primes[i]);
    fmpz_mat_get_nmod_mat(image, h);
    nmod_mat_neg(image, image);
    nmod_mat_charpoly(law, image);
    nmod_poly_reverse(law, law, order + 1);
    if (take_root) nmod_poly_sqrt_series(law, law, degree + 1);
    mp_limb_t scale = fmpz_fdiv_ui(c, primes[i]), power = 1;
    for (long k = degree; k >= 0; k--, power = nmod_mul(power, scale, law->mod))
      nmod_poly_set_coeff_ui(law, k, nmod_mul(nmod_poly_get_coeff_ui(law, k), power, law->mod));
    nmod_poly_taylor_shift(law, law, primes[i] - 1);
    for (long k = 0; k <= degree; k++) residues[k * prime_count + i] = nmod_poly_get_coeff_ui(law, k);
    nmod_mat_clear(image);
    nmod_poly_clear(law);
  }
  return NULL;
}

static void read_matrix(fmpz_mat_t matrix) {
  fmpz_mat_init(matrix, order, order);
  for (long i = 0; i < order * order; i++) fmpz_read(fmpz_mat_entry(matrix, i / order, i % order));
}

int main(void) {
  if (scanf("%d %ld", &take_root, &order) != 2) return 2;
  degree = take_root ? order / 2 : order;
  fmpz_t value, sum;
  fmpz_init(value);
  fmpz_init(sum);
  fmpz_read(c);
  fmpz_mat_t j, q;
  read_matrix(j);
  read_matrix(q);
  fmpz_mat_init(h, order, order);
  fmpz_mat_solve(h, value, j, q);
  fmpz_mat_scalar_divexact_fmpz(h, h, value);

  double start = now();
  prime_count = degree * fmpz_bits(c) / 59 + 1;
  primes = malloc(prime_count * sizeof *primes);
  residues = malloc((degree + 1) * prime_count * sizeof *residues);
  for (long i = 0; i < prime_count; i++) primes[i] = n_nextprime(i ? primes[i - 1] : 1UL << 59, 0);
  pthread_t helper;
  pthread_create(&helper, NULL, take_primes, (void *) 1);
  take_primes((void *) 0);
  pthread_join(helper, NULL);
  fmpz_comb_t comb;
  fmpz_comb_temp_t scratch;
  fmpz_comb_init(comb, primes, prime_count);
  fmpz_comb_temp_init(scratch, comb);
  fmpz_poly_t law;
  fmpz_poly_init(law);
  for (long k = 0; k <= degree; k++) {
    fmpz_multi_CRT_ui(value, residues + k * prime_count, comb, scratch, 0);
    fmpz_poly_set_coeff_fmpz(law, k, value);
  }
  double seconds = now() - start;

  for (long u = 0; u <= degree; u++) {
    fmpz_set_si(value, u);
    fmpz_poly_evaluate_fmpz(value, law, value);
    fmpz_add(sum, sum, value);
  }
  printf("%f %lu\n", seconds, fmpz_fdiv_ui(sum, 1000000007));
  return 0;
}
