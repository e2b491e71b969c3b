package org.ghostwalk.particles.process.modes;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.particles.process.closed.ClosedForm;
import org.ghostwalk.particles.process.closed.FiniteSums;
import org.ghostwalk.particles.process.transition.MeetingTransitions;
import org.ghostwalk.particles.process.transition.TransitionSource;
import org.ghostwalk.particles.process.transition.Transitions;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * The weight of meeting on a ring of any length, as a {@code Sum} over the modes sin(πj·gap/L) of a
 * gap. The odd j serve an even number of particles, and the even j an odd number.
 *
 * @param modes the greatest j, which may be infinite
 * @param size gives the factor of mode j at the time
 */
record GapSeries(IExpr length, IExpr modes, UnaryOperator<IExpr> size, ISymbol index) {
  /**
   * Returns the transitions of walks on a ring of symbolic length. They know only how many
   * particles are left.
   */
  static TransitionSource ofWalk(Walk walk, IExpr length, List<IExpr> sources) {
    IExpr gaps = F.Divide(length, F.ZZ(walk.spacing()));
    UnaryOperator<IExpr> size =
        j -> {
          IExpr half = F.Divide(F.Times(S.Pi, j), F.Times(F.C2, gaps));
          IExpr loss = F.Times(F.C4, F.Sqr(F.Sin(half)));
          IExpr factor =
              walk.inSteps()
                  ? F.Power(
                      F.Subtract(
                          F.C1,
                          F.Divide(F.Times(walk.right(), walk.left(), loss), F.Sqr(walk.either()))),
                      walk.time())
                  : F.Exp(F.Times(F.CN1, walk.either(), loss, walk.time()));
          return F.Times(F.Divide(F.C2, gaps), F.Cot(half), factor);
        };
    GapSeries series =
        new GapSeries(
            length,
            Symja.plus(gaps, F.CN1),
            size,
            FiniteSums.indexFor(
                List.of(Symja.list(sources), length, walk.right(), walk.left(), walk.time())));
    IExpr total = walk.inSteps() ? ClosedForm.power(walk.either(), walk.time()) : F.C1;
    return new TransitionSource() {
      @Override
      public <E> Transitions<E> in(ExpressionReader<E> reader) {
        return new MeetingTransitions<>(
            reader,
            reader.read(total),
            Stream.of(false, true)
                .map(
                    odd ->
                        series
                            .meetings(sources, odd)
                            .map(weight -> reader.read(F.Times(F.Sqr(total), weight))))
                .toList(),
            Optional.empty());
      }
    };
  }

  /**
   * Returns the chance of meeting across the gap, plus that of meeting round the back; less that,
   * for an odd number.
   */
  SkewMatrix<IExpr> meetings(List<IExpr> sources, boolean odd) {
    IExpr j = Symja.plus(F.Times(F.C2, index), odd ? F.C0 : F.CN1);
    IExpr last =
        modes.isInfinity()
            ? modes
            : F.Floor(Symja.expand(F.Times(F.C1D2, Symja.plus(modes, odd ? F.C0 : F.C1))));
    return new SkewMatrix<>(
        sources.size(),
        (a, b) -> {
          IExpr share =
              Symja.evaluate(F.Divide(Line.difference(sources.get(b), sources.get(a)), length));
          return F.Subtract(
              odd ? F.Subtract(F.C1, F.Times(F.C2, share)) : F.C1,
              sum(F.Times(size.apply(j), F.Sin(F.Times(S.Pi, j, share))), index, last));
        });
  }

  /** Returns a sum from 1 on. */
  static IExpr sum(IExpr term, ISymbol index, IExpr last) {
    IExpr value = Symja.evaluate(term);
    return value.isZero() ? value : Symja.evaluate(F.Sum(value, F.List(index, F.C1, last)));
  }
}
