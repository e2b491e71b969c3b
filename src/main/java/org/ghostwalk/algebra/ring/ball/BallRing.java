package org.ghostwalk.algebra.ring.ball;

import com.google.common.base.Suppliers;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.algebra.ring.Pencil;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.job.Job;
import org.matheclipse.core.interfaces.IExpr;

/** Balls at one working precision, with each indeterminate at its numerical value. */
public final class BallRing implements Ring<Ball> {
  /** Ends a run that needs more precision to go on, as when dividing by a ball around zero. */
  public static final class TooCoarse extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** Encloses real constants at the precision of one ring. */
  public interface Evaluator {
    Ball valueOf(IExpr constant);
  }

  private final Job job;
  private final int bits;
  private final Map<Long, BallRing> wider = new ConcurrentHashMap<>();
  private final int droppedBits;
  private final Indeterminates indeterminates;
  private final Function<BallRing, Evaluator> evaluators;
  private final Supplier<Evaluator> evaluator;

  /**
   * Makes a ring.
   *
   * @param evaluators makes the evaluator of this ring, and of each ring derived from it
   */
  public BallRing(
      Job job, int bits, Indeterminates indeterminates, Function<BallRing, Evaluator> evaluators) {
    this(job, bits, 0, indeterminates, evaluators);
  }

  private BallRing(
      Job job,
      int bits,
      int droppedBits,
      Indeterminates indeterminates,
      Function<BallRing, Evaluator> evaluators) {
    this.job = job;
    this.droppedBits = droppedBits;
    this.bits = bits;
    this.indeterminates = indeterminates;
    this.evaluators = evaluators;
    this.evaluator = Suppliers.memoize(() -> evaluators.apply(this));
  }

  /** Returns the ring of a reader into balls. */
  public static BallRing of(ExpressionReader<Ball> reader) {
    return (BallRing) reader.ring();
  }

  public int bits() {
    return bits;
  }

  /** Returns the bits past which series and tails are cut off, and replaced by a bound. */
  public int cutoff() {
    return bits - droppedBits;
  }

  /**
   * Returns a ring that rounds like this one, but cuts series off so many bits sooner. A divergent
   * series needs that to stop while its terms still fall. It also lets a test see the bounds on the
   * remainders, which then outweigh all rounding.
   */
  public BallRing coarsened(int lostBits) {
    return new BallRing(job, bits, droppedBits + lostBits, indeterminates, evaluators);
  }

  /**
   * Sums a series whose rest is below its last term, as when each term is at most half the one
   * before.
   *
   * @param next gives term k from term k − 1
   * @param from the k from which that holds
   */
  public Ball series(Ball first, BiFunction<Ball, Long, Ball> next, double from) {
    Ball sum = first;
    Ball term = first;
    for (long k = 1;
        !term.isExactZero()
            && (k <= from + 1
                || (term.magnitude() > sum.magnitude() - cutoff() && !term.hasUnderflowed()));
        k++) {
      term = next.apply(term, k);
      sum = add(sum, term);
    }
    return term.isExactZero() ? sum : add(sum, Ball.error(term.magnitude()));
  }

  /** Takes the square root of a ball of positive numbers, or of exact zero. */
  public Ball sqrt(Ball x) {
    if (!x.isExactZero() && x.accuracy() < 2) {
      throw new TooCoarse();
    }
    job.tick(10 * productSteps());
    return x.isExactZero() ? x : x.sqrt(bits);
  }

  /** Refuses a job with so many multiplications and stored balls, if that is too much. */
  public void require(double products, double stored) {
    job.require(products * productSteps(), stored * (200 + bits / 8.0));
  }

  /** Returns a reader of expressions into this ring. */
  public ExpressionReader<Ball> reader() {
    return indeterminates.reader(this);
  }

  /** Returns the value of a real constant. */
  public Ball valueOf(IExpr constant) {
    return evaluator.get().valueOf(constant);
  }

  public Ball divide(Ball a, Ball b) {
    if (b.containsZero()) {
      throw new TooCoarse();
    }
    return a.divide(b, bits);
  }

  public Ball exp(Ball x) {
    return Elementary.exp(this, x);
  }

  /** Returns this ring with more bits. */
  public BallRing widened(long extraBits) {
    // Few sizes are used again and again, so that each computes π and its kin once.
    return wider.computeIfAbsent(
        Math.max(extraBits, (extraBits + 31) / 32 * 32),
        extra ->
            new BallRing(
                job, Math.toIntExact(bits + extra), droppedBits, indeterminates, evaluators));
  }

  @Override
  public Job job() {
    return job;
  }

  @Override
  public Ball rational(BigInteger numerator, BigInteger denominator) {
    Ball top = Ball.of(numerator).trim(bits);
    return denominator.equals(BigInteger.ONE)
        ? top
        : top.divide(Ball.of(denominator).trim(bits), bits);
  }

  @Override
  public Ball zero() {
    return Ball.ZERO;
  }

  @Override
  public Ball one() {
    return Ball.ONE;
  }

  @Override
  public Ball variable(int index) {
    return valueOf(indeterminates.get(index));
  }

  @Override
  public boolean isZero(Ball element) {
    return element.isExactZero();
  }

  @Override
  public Ball add(Ball a, Ball b) {
    return a.add(b, bits);
  }

  @Override
  public Ball multiply(Ball a, Ball b) {
    job.tick(productSteps());
    return a.multiply(b, bits);
  }

  @Override
  public Ball total(Sum<Ball> sum) {
    Ball total = Ball.ZERO;
    for (Sum.Term<Ball> term : sum.terms()) {
      Ball product = multiply(term.left(), term.right());
      total = add(total, term.sign() > 0 ? product : product.negate());
    }
    return total;
  }

  @Override
  public <T> List<T> map(int count, IntFunction<T> function) {
    return job.map(count, function);
  }

  @Override
  public void expectPfaffians(int count, int order, Ball entry) {
    BallPfaffian.expect(this, count, order);
  }

  @Override
  public Ball pfaffian(SkewMatrix<Ball> matrix) {
    return BallPfaffian.of(this, matrix);
  }

  @Override
  public void expectPencil(int degree, int order, Ball entry) {
    BallPencil.expect(this, degree, order);
  }

  @Override
  public List<Ball> pfaffian(Pencil<Ball> pencil) {
    return BallPencil.of(this, pencil);
  }

  /** Estimates the steps of one product of two balls. */
  public double productSteps() {
    return 30 + Integers.productSteps(bits, bits) / 2;
  }
}
