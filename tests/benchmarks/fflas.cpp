// FFLAS-FFPACK's side of the benchmark, modulo 23-bit primes on two threads. The argument is its route:
//   det       reads "root order" and an integer matrix, and takes the determinant, or its square root if root is 1.
//             It prints the seconds that this took, and the absolute value modulo 10^9+7.
//   charpoly  does what pencil.c does, by FFPACK's default method for a characteristic polynomial.
//   minpoly   does the same by the minimal polynomial, which is the law itself if it has the law's degree.
// Equal entries, and Hadamard's bound, are found before the clock starts.
#include <atomic>
#include <chrono>
#include <cmath>
#include <functional>
#include <iostream>
#include <map>
#include <thread>
#include <vector>
#include <fflas-ffpack/fflas-ffpack.h>
#include <givaro/givpoly1.h>
#include <givaro/modular-balanced.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_poly.h>
#include <flint/nmod_poly.h>

extern "C" void openblas_set_num_threads(int);

using Field = Givaro::ModularBalanced<double>;
using Polynomials = Givaro::Poly1Dom<Field>;

// The entries are reduced modulo so many primes by one product of matrices, from limbs of so many bits.
enum { PRIMES_PER_TASK = 8, LIMB = 16 };

static std::string route;
static long is_law, take_root, order, degree, limb_count;
static fmpz_t c;
static std::vector<mpz_class> distinct;
static std::vector<size_t> layout;
static std::vector<double> limbs;

static void on_two_threads(long count, const std::function<void(long)> &task) {
  std::atomic<long> next(0);
  auto work = [&] { for (long i; (i = next++) < count;) task(i); };
  std::thread helper(work);
  work();
  helper.join();
}

static void read_matrix(fmpz_mat_t matrix) {
  fmpz_mat_init(matrix, order, order);
  for (long i = 0; i < order * order; i++) fmpz_read(fmpz_mat_entry(matrix, i / order, i % order));
}

// Reads the input, and returns a bound on the bits of the answer.
static double read_input() {
  if (scanf("%ld %ld", &take_root, &order) != 2) exit(2);
  degree = !is_law ? 0 : take_root ? order / 2 : order;
  fmpz_mat_t matrix, j, q;
  fmpz_t value;
  fmpz_init(value);
  if (is_law) {
    fmpz_read(c);
    read_matrix(j);
    read_matrix(q);
    fmpz_mat_init(matrix, order, order);
    fmpz_mat_solve(matrix, value, j, q);
    fmpz_mat_scalar_divexact_fmpz(matrix, matrix, value);
  } else {
    read_matrix(matrix);
    fmpz_mat_det_bound(value, matrix);
  }
  std::map<mpz_class, size_t> seen;
  for (long i = 0; i < order * order; i++) {
    mpz_class entry;
    fmpz_get_mpz(entry.get_mpz_t(), fmpz_mat_entry(matrix, i / order, i % order));
    if (seen.emplace(entry, distinct.size()).second) distinct.push_back(entry);
    layout.push_back(seen[entry]);
  }
  limb_count = std::abs(fmpz_mat_max_bits(matrix)) / LIMB + 1;
  return 1 + (is_law ? degree * fmpz_bits(c) : fmpz_bits(value));
}

static void cut_into_limbs() {
  limbs.resize(distinct.size() * limb_count);
  for (size_t e = 0; e < distinct.size(); e++) {
    std::vector<uint16_t> words(limb_count);
    mpz_export(words.data(), nullptr, -1, sizeof(uint16_t), 0, 0, distinct[e].get_mpz_t());
    for (long t = 0; t < limb_count; t++) limbs[e * limb_count + t] = sgn(distinct[e]) * words[t];
  }
}

// Returns the determinant, or the law's coefficients. The entries need not be reduced yet.
static std::vector<mp_limb_t> image(mp_limb_t prime, double *entries) {
  Field field(prime);
  FFLAS::freduce(field, distinct.size(), entries, 1);
  std::vector<double> matrix(layout.size());
  for (size_t e = 0; e < layout.size(); e++) matrix[e] = entries[layout[e]];
  auto natural = [&](double x) { return (mp_limb_t) (x < 0 ? x + prime : x); };
  if (!is_law) {
    double determinant;
    return {natural(FFPACK::Det(field, determinant, order, matrix.data(), order))};
  }
  Polynomials ring(field);
  Polynomials::Element polynomial;
  if (route == "charpoly") FFPACK::CharPoly(ring, polynomial, order, matrix.data(), order);
  // A random vector can miss a factor.
  for (int tries = 0; route == "minpoly" && (long) polynomial.size() <= degree; tries++) {
    if (tries == 10) exit(3);
    FFPACK::MinPoly(field, polynomial, order, matrix.data(), order);
  }
  long top = polynomial.size() - 1;
  nmod_poly_t law;
  nmod_poly_init(law, prime);
  for (long k = 0; k <= top; k++) nmod_poly_set_coeff_ui(law, k, natural((k % 2 ? -1 : 1) * polynomial[top - k]));
  if (top > degree) nmod_poly_sqrt_series(law, law, degree + 1);
  mp_limb_t scale = fmpz_fdiv_ui(c, prime), power = 1;
  for (long k = degree; k >= 0; k--, power = power * scale % prime)
    nmod_poly_set_coeff_ui(law, k, nmod_poly_get_coeff_ui(law, k) * power % prime);
  nmod_poly_taylor_shift(law, law, prime - 1);
  std::vector<mp_limb_t> coefficients;
  for (long k = 0; k <= degree; k++) coefficients.push_back(nmod_poly_get_coeff_ui(law, k));
  nmod_poly_clear(law);
  return coefficients;
}

int main(int count, char **arguments) {
  if (count != 2) return 2;
  route = arguments[1];
  is_law = route != "det";
  // The threads take different primes, which is quicker than sharing one.
  openblas_set_num_threads(1);
  double bits = read_input();

  auto start = std::chrono::steady_clock::now();
  cut_into_limbs();
  std::vector<mp_limb_t> primes;
  for (mp_limb_t p = (1 << 23) - 1; bits > 0; p -= 2)
    if (n_is_prime(p)) primes.push_back(p), bits -= std::log2(p);
  std::vector<mp_limb_t> residues((degree + 1) * primes.size());
  on_two_threads((primes.size() - 1) / PRIMES_PER_TASK + 1, [&](long task) {
    long first = task * PRIMES_PER_TASK, some = std::min<long>(PRIMES_PER_TASK, primes.size() - first);
    std::vector<double> powers(some * limb_count), entries(some * distinct.size());
    for (long i = 0; i < some; i++)
      for (mp_limb_t t = 0, power = 1; t < (mp_limb_t) limb_count; t++, power = (power << LIMB) % primes[first + i])
        powers[i * limb_count + t] = power;
    cblas_dgemm(CblasRowMajor, CblasNoTrans, CblasTrans, some, distinct.size(), limb_count, 1, powers.data(),
                limb_count, limbs.data(), limb_count, 0, entries.data(), distinct.size());
    for (long i = 0; i < some; i++) {
      std::vector<mp_limb_t> values = image(primes[first + i], &entries[i * distinct.size()]);
      for (long k = 0; k <= degree; k++) residues[k * primes.size() + first + i] = values[k];
    }
  });
  fmpz_comb_t comb;
  fmpz_comb_init(comb, primes.data(), primes.size());
  fmpz_poly_t answer;
  fmpz_poly_init2(answer, degree + 1);
  on_two_threads(degree + 1, [&](long k) {
    fmpz_comb_temp_t scratch;
    fmpz_comb_temp_init(scratch, comb);
    fmpz_multi_CRT_ui(answer->coeffs + k, &residues[k * primes.size()], comb, scratch, 1);
    fmpz_comb_temp_clear(scratch);
  });
  _fmpz_poly_set_length(answer, degree + 1);
  if (!is_law && take_root) fmpz_sqrt(answer->coeffs, answer->coeffs);
  std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;

  fmpz_t value, sum;
  fmpz_init(value);
  fmpz_init(sum);
  for (long u = 0; u <= degree; u++) {
    fmpz_set_si(value, u);
    fmpz_poly_evaluate_fmpz(value, answer, value);
    fmpz_add(sum, sum, value);
  }
  fmpz_abs(sum, sum);
  std::cout << seconds.count() << " " << fmpz_fdiv_ui(sum, 1000000007) << "\n";
}
