package org.ghostwalk.algebra.solve;

/**
 * Something that a question lacks, and that the user can supply.
 *
 * @param advice what to do about it, as a clause in the imperative
 */
public record Need(String advice) {
  public static final Need DIGITS =
      new Need("ask for digits with the option WorkingPrecision, as in WorkingPrecision->30");
  public static final Need NUMBERS = new Need("give a number for every symbol");
}
