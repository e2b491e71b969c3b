package org.ghostwalk.paper.proof;

import java.math.BigInteger;
import java.util.Random;
import java.util.function.Function;
import org.ghostwalk.job.Job;

/**
 * A finite family whose members are made on demand from their numbers.
 *
 * @param member makes the member with a number from 0 to below the count
 */
public record Numbered<T>(BigInteger count, Function<BigInteger, T> member) {
  /** Refuses to go through so many members at so many steps and bytes each, if that is too much. */
  public static long require(
      BigInteger count, String name, double stepsEach, double bytesEach, Job job) {
    double size = count.doubleValue();
    if (!job.allows(size * stepsEach, size * bytesEach) || count.bitLength() > 62) {
      throw job.tooLarge(size * stepsEach, size * bytesEach)
          .at(
              "There are "
                  + (count.bitLength() < 200 ? count : Job.figure(size))
                  + " "
                  + name
                  + ". ");
    }
    job.require(size * stepsEach, size * bytesEach);
    return count.longValue();
  }

  public T get(long number) {
    return member.apply(BigInteger.valueOf(number));
  }

  /** Draws a member uniformly; the family must not be empty. */
  public T draw(Random random) {
    BigInteger number;
    do {
      number = new BigInteger(count.bitLength(), random);
    } while (number.compareTo(count) >= 0);
    return member.apply(number);
  }
}
