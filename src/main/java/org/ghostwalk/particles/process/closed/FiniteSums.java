package org.ghostwalk.particles.process.closed;

import java.util.List;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Definitions;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Writes sums in closed forms: term by term if their length is known, and else as a {@code Sum}.
 */
public final class FiniteSums {
  /** The cost of one term that Symja evaluates. */
  private static final double STEPS_PER_TERM = 1e6;

  private final Job job;
  private final ISymbol index;

  /** The index must not capture, or print like, any symbol in the given inputs. */
  public FiniteSums(List<IExpr> inputs, Job job) {
    this.job = job;
    this.index = indexFor(inputs);
  }

  /** Returns such an index. */
  public static ISymbol indexFor(List<IExpr> inputs) {
    return F.Dummy(
        Definitions.indexNames(
                name ->
                    !Symja.list(inputs)
                        .isFree(part -> part.isSymbol() && part.toString().equals(name), true))
            .findFirst()
            .orElseThrow());
  }

  public ISymbol index() {
    return index;
  }

  /** Returns the sum from low to high; it is empty if high is less. */
  public IExpr of(IExpr low, IExpr high, UnaryOperator<IExpr> term) {
    if (!(Symja.expand(F.Subtract(high, low)) instanceof IInteger length)) {
      return Symja.evaluate(
          F.Sum(Symja.evaluate(term.apply(index)), F.List(index, low, Symja.expand(high))));
    }
    job.require(STEPS_PER_TERM * (length.evalf() + 1), 0);
    IASTAppendable sum = F.PlusAlloc(2);
    LongStream.rangeClosed(0, length.toBigNumerator().longValue())
        .forEach(i -> sum.append(term.apply(Symja.evaluate(Symja.plus(low, F.ZZ(i))))));
    return sum.oneIdentity0();
  }

  /** Returns the sum from low to high. */
  public IExpr of(long low, long high, LongFunction<IExpr> term) {
    return of(F.ZZ(low), F.ZZ(high), i -> term.apply(Symja.integer(i, "An index")));
  }
}
