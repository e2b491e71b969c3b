package org.ghostwalk.particles.chain;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.ExpressionIndex;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Exact weights by their numbers. A chain has few, so each sum and product is computed once. */
final class NumberedWeights {
  static final int ZERO = 0;
  static final int ONE = 1;

  /** The cost of a new weight, which Symja may have to expand. */
  private static final double STEPS_A_WEIGHT = 500;

  private final Job job;
  private final List<IExpr> values = new ArrayList<>();
  private final ExpressionIndex numbers = new ExpressionIndex();
  private final Long2IntMap sums = new Long2IntOpenHashMap();
  private final Long2IntMap products = new Long2IntOpenHashMap();

  NumberedWeights(Job job) {
    this.job = job;
    number(F.C0);
    number(F.C1);
  }

  List<IExpr> values() {
    return Collections.unmodifiableList(values);
  }

  int number(IExpr weight) {
    job.tick(STEPS_A_WEIGHT);
    IExpr plain = weight.isRational() ? weight : Symja.expand(weight);
    int number = numbers.add(plain);
    if (number == values.size()) {
      values.add(plain);
    }
    return number;
  }

  int sum(int a, int b) {
    return combined(sums, a, b, IExpr::plus);
  }

  int product(int a, int b) {
    return combined(products, a, b, IExpr::times);
  }

  private int combined(Long2IntMap known, int a, int b, BinaryOperator<IExpr> operation) {
    long key = ((long) a << Integer.SIZE) + b;
    int number = known.getOrDefault(key, -1);
    if (number < 0) {
      number = number(operation.apply(values.get(a), values.get(b)));
      known.put(key, number);
    }
    return number;
  }
}
