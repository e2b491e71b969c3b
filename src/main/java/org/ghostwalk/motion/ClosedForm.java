package org.ghostwalk.motion;

import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ghostwalk.RefusalException;
import org.ghostwalk.job.Job;
import org.ghostwalk.ring.ExpressionReader;
import org.ghostwalk.ring.Indeterminates;
import org.ghostwalk.ring.SkewMatrix;
import org.ghostwalk.ring.polynomial.Polynomial;
import org.ghostwalk.ring.polynomial.PolynomialWriter;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * One particle's law as Symja expressions. Its special functions enter a ring as indeterminates.
 */
public interface ClosedForm extends TransitionSource {
  List<IExpr> sources();

  /** Returns W(x → position). */
  IExpr weight(IExpr x, IExpr position);

  /** Returns A for two sources this far apart. */
  IExpr meeting(IExpr gap);

  /** Returns the weight of all paths from one source. */
  default IExpr total() {
    return F.C1;
  }

  /** Returns the weight of ending strictly to the left of a position. */
  default IExpr below(IExpr x, IExpr position) {
    throw none("A correlation");
  }

  /** Writes a value for the user. */
  default IExpr present(Polynomial value, Indeterminates indeterminates, Job job) {
    return new PolynomialWriter(indeterminates, job).write(value);
  }

  static RefusalException none(String what) {
    return new RefusalException(
        what
            + " has no closed form for this model. Give numbers for all parameters, and for"
            + " continuous time the option WorkingPrecision. Closed forms exist for PathWeight,"
            + " GhostDeterminant, PairwiseMatrix, ExtinctionWeight, SurvivorWeight and"
            + " SurvivorCountLaw.");
  }

  /** Returns a power whose value is still right if the base is 0 and the exponent becomes 0. */
  static IExpr power(IExpr base, IExpr exponent) {
    return Symja.evaluate(base.equals(F.C0) ? F.KroneckerDelta(exponent) : F.Power(base, exponent));
  }

  @Override
  default <E> Transitions<E> in(ExpressionReader<E> reader) {
    return new Transitions<>() {
      @Override
      public ExpressionReader<E> reader() {
        return reader;
      }

      @Override
      public List<E> column(IExpr position) {
        return reader.read(Lists.transform(sources(), x -> weight(x, position)));
      }

      @Override
      public List<E> below(IExpr position) {
        return reader.read(Lists.transform(sources(), x -> ClosedForm.this.below(x, position)));
      }

      @Override
      public List<E> totals() {
        return Collections.nCopies(sources().size(), reader.read(total()));
      }

      @Override
      public SkewMatrix<E> pairwise() {
        List<IExpr> sources = sources();
        ring().job().require(1000.0 * sources.size() * sources.size(), 0);
        ring().expectPfaffians(1, sources.size(), ring().one());
        Map<IExpr, E> byGap = new HashMap<>();
        return new SkewMatrix<>(
            sources.size(),
            (i, j) ->
                byGap.computeIfAbsent(
                    Symja.evaluate(F.Expand(F.Subtract(sources.get(j), sources.get(i)))),
                    gap -> reader.read(meeting(gap))));
      }

      @Override
      public Weighted<E> weighted(SiteFunction g) {
        throw none("A product over the survivors");
      }
    };
  }
}
