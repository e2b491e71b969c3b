package org.ghostwalk.closedform.normal;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.closedform.summation.Branches;
import org.ghostwalk.closedform.summation.OutOfReach;
import org.ghostwalk.closedform.summation.Sequence;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * A linear recurrence that holds for every natural n.
 *
 * @param coefficients the polynomials that multiply a(n), a(n+1), … in a sum that is zero
 * @param initialValues a(0), a(1), …, up to the last that the recurrence does not determine
 */
public record Recurrence(List<IExpr> coefficients, List<IExpr> initialValues) {
  /** Finds and proves one, or refuses. */
  public static Recurrence of(IExpr e, IExpr n, Job job) {
    Set<IExpr> naturals = Sets.union(NormalForms.naturals(e), Set.of(n));
    if (e.isListOrAssociation() || !Sequence.hasValue(e)) {
      throw new RefusalException(
          Symja.show(e) + " is not one closed form. Give one, such as an entry of a law.");
    }
    try {
      if (!e.isFree(Sums::isProgram, false)) {
        throw undecided("The term of a sum in it is a program, and no formula.");
      }
      NormalForms forms = new NormalForms(naturals, job);
      Optional<PowerSum> modes = forms.powerSum(e, n);
      Optional<List<IExpr>> constant = modes.flatMap(PowerSum::recurrence);
      if (constant.isPresent()) {
        return new Recurrence(
            constant.get(),
            modes
                .flatMap(sum -> sum.rational(constant.get()))
                .orElseGet(() -> values(e, n, constant.get().size() - 1, naturals, job)));
      }
      Branches branches = new Branches(e, n, naturals, IntegerRules.ofTerms(job), job);
      List<IExpr> found = branches.recurrence();
      // Where the proof does not reach, the recurrence is checked, and given a zero if it fails.
      IExpr zeros =
          Symja.product(
              IntStream.range(0, branches.first())
                  .filter(i -> !forms.provesZero(leftSide(found, e, n, i)))
                  .<IExpr>mapToObj(i -> Symja.plus(n, F.ZZ(-i)))
                  .toList());
      List<IExpr> coefficients =
          found.stream().map(coefficient -> Symja.evaluate(F.Times(zeros, coefficient))).toList();
      int count = branches.lastRoot(Iterables.getLast(coefficients)) + coefficients.size();
      return new Recurrence(coefficients, values(e, n, count, naturals, job));
    } catch (OutOfReach cause) {
      throw undecided(String.valueOf(cause.in(e).getMessage())).causedBy(cause);
    }
  }

  /**
   * Writes the equation, for a sequence whose name is the first letter that a form does not use.
   */
  public IExpr equation(IExpr n, IExpr form) {
    ISymbol name =
        F.Dummy(
            Stream.concat(
                    Stream.of("a", "b", "c", "f", "u"),
                    Stream.iterate("aa", letters -> letters + "a"))
                .filter(
                    letters ->
                        F.List(n, form)
                            .isFree(
                                part -> part.isSymbol() && part.toString().equals(letters), true))
                .findFirst()
                .orElseThrow());
    return F.Equal(
        Symja.evaluate(
            F.ast(
                IntStream.range(0, coefficients.size())
                    .mapToObj(
                        i ->
                            F.Times(coefficients.get(i), F.unaryAST1(name, Symja.plus(n, F.ZZ(i)))))
                    .toArray(IExpr[]::new),
                S.Plus)),
        F.C0);
  }

  private static IExpr leftSide(List<IExpr> coefficients, IExpr e, IExpr n, int at) {
    return Symja.evaluate(
        F.ast(
            IntStream.range(0, coefficients.size())
                .mapToObj(
                    i ->
                        F.Times(
                            Induction.at(coefficients.get(i), n, F.ZZ(at)), value(e, n, at + i)))
                .toArray(IExpr[]::new),
            S.Plus));
  }

  private static List<IExpr> values(IExpr e, IExpr n, int count, Set<IExpr> naturals, Job job) {
    return IntStream.range(0, count)
        .mapToObj(i -> new ShortForms(naturals, job).of(value(e, n, i)))
        .toList();
  }

  private static IExpr value(IExpr e, IExpr n, int at) {
    IExpr value = Induction.at(e, n, F.ZZ(at));
    if (!Sequence.hasValue(value)) {
      throw new RefusalException(
          "The expression has no value at "
              + n
              + " = "
              + at
              + ", and a recurrence holds from 0 on. Shift "
              + n
              + ".");
    }
    return value;
  }

  private static RefusalException undecided(String cause) {
    return new RefusalException(
        RefusalException.Kind.UNDECIDED, "No recurrence is proven. " + cause);
  }
}
