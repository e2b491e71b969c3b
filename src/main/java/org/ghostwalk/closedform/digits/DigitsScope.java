package org.ghostwalk.closedform.digits;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ball.Enclosure;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Frames;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The precision of one {@code CertifiedN}, {@code N} or plot, for every question that is asked
 * while its argument is evaluated. A question answers with {@link Enclosure}s in place of real
 * numbers, and is asked again if the arithmetic around it needs more digits.
 */
public final class DigitsScope implements AutoCloseable {
  private final Precision precision;
  private final boolean certifies;
  private final List<Enclosure> enclosures = new ArrayList<>();
  private IExpr handedOver = F.NIL;
  private Optional<RefusalException> refusal = Optional.empty();

  /**
   * Opens a scope.
   *
   * @param certifies whether it overrides a question's own precision, and reports its refusal
   */
  DigitsScope(Precision precision, boolean certifies) {
    this.precision = precision;
    this.certifies = certifies;
  }

  /** Evaluates everything except arithmetic, in this scope. */
  IExpr read(IExpr held, Job job) {
    return Frames.within(
        EvalEngine.get(), this, () -> new ArithmeticReader(job, this::handOver).read(held));
  }

  private IExpr handOver(IExpr part) {
    handedOver = part;
    return Symja.evaluate(part);
  }

  /** Tells whether this scope sets the precision even of a question that has one of its own. */
  public boolean certifies() {
    return certifies;
  }

  /** Keeps a question's refusal, which is the likely cause if the whole has no digits. */
  public void refused(RefusalException cause) {
    refusal = refusal.or(() -> Optional.of(cause));
  }

  Optional<RefusalException> refusal() {
    return refusal;
  }

  /**
   * Answers a question. One that stands in arithmetic goes straight to digits, which are cheaper.
   * One that some other function receives is answered exactly if it can be, since that function may
   * want a numerator or an equality.
   *
   * @param ask answers at a precision
   */
  @SuppressWarnings("ReferenceEquality")
  public IExpr answer(IExpr call, Function<Precision, IExpr> ask) {
    Answers answers = new Answers(ask);
    if (call != handedOver && !certifies) {
      // N promises no proof, so what the function receives is what it would outside N.
      return answers.asItStands.get().orElseGet(() -> ask.apply(precision));
    }
    if (call != handedOver && answers.exact().isPresent()) {
      return answers.exact().get();
    }
    IExpr rounded = answers.rounded(Enclosure.digitsFor(precision.bits() + 64));
    List<IExpr> values = Symja.leaves(rounded);
    if (!values.stream()
        .allMatch(value -> value.isReal() || value.isFree(IExpr::isInexactNumber, false))) {
      return answers.exact().orElse(rounded);
    }
    PrimitiveIterator.OfInt places = IntStream.range(0, values.size()).iterator();
    return Symja.mapLeaves(
        rounded,
        value -> {
          int place = places.nextInt();
          return !value.isInexactNumber()
              ? value
              : enclosure(
                  new Enclosure.Source() {
                    @Override
                    public IExpr rounded(int digits) {
                      answers.rounded(digits);
                      return answers.values.get(place);
                    }

                    @Override
                    public Optional<IExpr> exact() {
                      return answers.exact().map(whole -> Symja.leaves(whole).get(place));
                    }
                  });
        });
  }

  /** Returns a number whose digits come from a source, for as long as this scope is open. */
  IExpr enclosure(Enclosure.Source source) {
    enclosures.add(new Enclosure(enclosures.size(), source));
    return Iterables.getLast(enclosures);
  }

  @Override
  public void close() {
    enclosures.forEach(Enclosure::release);
  }

  /** One question's best answers so far. */
  private final class Answers {
    private final Function<Precision, IExpr> ask;
    private final Supplier<Optional<IExpr>> asItStands = Suppliers.memoize(this::askExactly);
    private int asked;
    private IExpr whole = F.NIL;
    private List<IExpr> values = List.of();

    Answers(Function<Precision, IExpr> ask) {
      this.ask = ask;
    }

    /** Asks again if more digits are wanted, up to some four times those of the scope. */
    IExpr rounded(int digits) {
      int wanted = Math.min(digits, Math.min(Precision.MAX_DIGITS, 4 * precision.digits() + 600));
      if (wanted > asked) {
        whole = ask.apply(Precision.ofDigits(wanted));
        values = Symja.leaves(whole);
        asked = wanted;
      }
      return whole;
    }

    Optional<IExpr> exact() {
      return asItStands.get().filter(value -> value.isFree(IExpr::isInexactNumber, false));
    }

    private Optional<IExpr> askExactly() {
      try {
        return Optional.of(ask.apply(Precision.EXACT));
      } catch (RefusalException e) {
        // Bad input is refused again when digits are asked for.
        return Optional.empty();
      }
    }
  }
}
