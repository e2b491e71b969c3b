package org.ghostwalk.algebra.linear;

import com.google.common.collect.ContiguousSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.primitives.ImmutableLongArray;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A chain's equations in proven digits. Solutions in doubles are refined against residuals in
 * balls. The matrix has a non-negative inverse, so a residual of at most ε leaves an error of at
 * most ε times the longest mean time to end.
 */
public final class SparseEquations implements ChainEquations<Ball> {
  /** Most of a first attempt's guard bits are not needed here, and each costs a part of a round. */
  private static final int UNREFINED_BITS = 72;

  /** Each correction is rounded to integers of so many bits, whose differences fit a long. */
  private static final int CORRECTION_BITS = 60;

  /** Integers times a power of two. */
  private record Correction(ImmutableLongArray units, long exponent) {
    Ball of(long count) {
      return count == 0 ? Ball.ZERO : Ball.of(BigInteger.valueOf(count)).scale(exponent);
    }
  }

  private final SparseFactors factors;
  private final SparseChain chain;
  private final BallRing ring;
  private final List<Ball> weights;

  /** Every mean time to end is below 2 to this power. */
  private final long timeBits;

  public SparseEquations(SparseFactors factors, BallRing ring) {
    this.factors = factors;
    this.chain = factors.chain();
    this.ring = ring;
    this.weights = chain.weights().stream().map(ring::valueOf).toList();
    // If a guess leaves a residual below 1/2, the mean times are at most twice the guess.
    List<Ball> ones = Collections.nCopies(chain.size(), Ball.ONE);
    Correction times = correction(ones, 0);
    if (largest(residual(ones, times)) > -1) {
      throw SparseFactors.tooSlow();
    }
    this.timeBits = times.exponent() + CORRECTION_BITS + 1;
  }

  @Override
  public SparseChain chain() {
    return chain;
  }

  @Override
  public Ball valueOf(IExpr number) {
    return number.isZero() ? Ball.ZERO : ring.valueOf(number);
  }

  @Override
  public Ball weight(int number) {
    return weights.get(number);
  }

  @Override
  public Ball add(Ball a, Ball b) {
    return ring.add(a, b);
  }

  @Override
  public Ball multiply(Ball a, Ball b) {
    return ring.multiply(a, b);
  }

  @Override
  public List<List<Ball>> solve(List<List<Ball>> sides) {
    return sides.stream().map(this::refined).toList();
  }

  private List<Ball> refined(List<Ball> side) {
    List<Correction> corrections = new ArrayList<>();
    List<Ball> residual = side;
    long size = largest(side);
    if (size == Ball.ZERO.magnitude()) {
      return Collections.nCopies(chain.size(), Ball.ZERO);
    }
    long goal = size - ring.cutoff() + UNREFINED_BITS;
    // A residual stops falling once it is all radius.
    for (long before = Long.MAX_VALUE; size > goal && size < before; ) {
      corrections.add(correction(residual, size));
      residual = residual(residual, Iterables.getLast(corrections));
      before = size;
      size = largest(residual);
    }
    Ball error = size == Ball.ZERO.magnitude() ? Ball.ZERO : Ball.error(size + timeBits);
    // Often only the start's entry is read.
    return Lists.transform(
        ContiguousSet.closedOpen(0, chain.size()).asList(),
        state ->
            chain.isFinal(state)
                ? Ball.ZERO
                : ring.add(
                    ring.sum(
                        Lists.transform(corrections, part -> part.of(part.units().get(state)))),
                    error));
  }

  private long largest(List<Ball> values) {
    return Arrays.stream(chain.open())
        .mapToLong(state -> values.get(state).magnitude())
        .max()
        .orElse(Ball.ZERO.magnitude());
  }

  /** Solves roughly, for a side whose entries are about 2^size at most. */
  private Correction correction(List<Ball> side, long size) {
    double[] solution =
        factors.solve(
            side.stream().mapToDouble(entry -> entry.scale(-size).approximately()).toArray());
    double greatest = Arrays.stream(solution).map(Math::abs).max().orElse(0);
    if (!Double.isFinite(greatest)) {
      throw SparseFactors.tooSlow();
    }
    int shift = CORRECTION_BITS - 1 - Math.getExponent(greatest);
    return new Correction(
        ImmutableLongArray.copyOf(
            Arrays.stream(solution).mapToLong(x -> (long) Math.scalb(x, shift))),
        size - shift);
  }

  private List<Ball> residual(List<Ball> side, Correction correction) {
    long[] units = correction.units().toArray();
    return ring.map(
        chain.size(),
        state -> {
          if (chain.isFinal(state)) {
            return Ball.ZERO;
          }
          SparseChain.Row row = chain.row(state);
          Ball rest = side.get(state);
          for (int k = 0; k < row.length(); k++) {
            Ball change = correction.of(units[row.targets().get(k)] - units[state]);
            rest = ring.add(rest, ring.multiply(weights.get(row.weights().get(k)), change));
          }
          return rest;
        });
  }
}
