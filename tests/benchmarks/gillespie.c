/* Annihilating walkers from every site of a ring, by Gillespie's method.
   Arguments: the ring's length, and the time. Prints the seconds taken, and the number of survivors. */
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static uint64_t state = 1;

/* Steele, Lea and Flood's SplitMix64, which Java's SplittableRandom is too. */
static inline uint64_t next(void) {
  uint64_t z = state += 0x9e3779b97f4a7c15u;
  z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9u;
  z = (z ^ z >> 27) * 0x94d049bb133111ebu;
  return z ^ z >> 31;
}

int main(int argc, char **argv) {
  if (argc != 3) return 2;
  int length = atoi(argv[1]), count = length;
  double horizon = atof(argv[2]);
  clock_t begin = clock();
  int *site = malloc(length * sizeof *site), *walker = malloc(length * sizeof *walker);
  for (int i = 0; i < length; i++) site[i] = walker[i] = i;
  for (double t = 0; count > 0;) {
    t -= log(((next() >> 11) + 1) * 0x1p-53) / count;
    if (t >= horizon) break;
    uint64_t bits = next();
    int i = (bits >> 32) * count >> 32, to = site[i] + (bits & 1 ? 1 : -1);
    to = to < 0 ? length - 1 : to == length ? 0 : to;
    int other = walker[to];
    walker[site[i]] = -1;
    if (other < 0) {
      site[i] = to;
      walker[to] = i;
      continue;
    }
    walker[to] = -1;
    int gone[] = {i > other ? i : other, i > other ? other : i};
    for (int k = 0; k < 2; k++)
      if (gone[k] < --count) {
        site[gone[k]] = site[count];
        walker[site[count]] = gone[k];
      }
  }
  printf("%f %d\n", (double) (clock() - begin) / CLOCKS_PER_SEC, count);
  return 0;
}
