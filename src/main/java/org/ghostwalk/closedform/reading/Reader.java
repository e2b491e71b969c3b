package org.ghostwalk.closedform.reading;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ghostwalk.algebra.ring.KnownFunctions;
import org.ghostwalk.algebra.ring.relation.Logarithms;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.BorrowedEngine;
import org.ghostwalk.symja.Definitions;
import org.ghostwalk.symja.Fractions;
import org.ghostwalk.symja.Symja;
import org.ghostwalk.symja.SymjaInternals;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Evaluates expressions so that Symja only adds, multiplies, takes integer powers and runs
 * programs. Its other rewriting is not sound: it takes C(n−1,n) for 0, though C(−1,0) is 1.
 *
 * <p>While a reader is at work, every evaluation on its thread comes here, the prover's own too. A
 * {@linkplain KnownFunctions known function} changes only by our rules. A built-in that is neither
 * that nor a {@linkplain Programs program} is left to Symja, and is remembered as trusted.
 */
public final class Reader implements BorrowedEngine.Rules {
  private final Job job;
  private final Set<IExpr> written;
  private final Set<String> trusted;
  private final Algebra algebra;
  private final SpecialValues specialValues;
  private final FunctionValues values;
  private final Iterations iterations;

  /** Calls that are known to stay as they are. Symja asks about each one many times. */
  private final Set<IExpr> settled = new HashSet<>();

  private Reader(IExpr input, boolean wantsDigits, Job job) {
    this.job = job;
    this.written = new HashSet<>(Definitions.reached(input, IExpr::isSymbol));
    this.trusted = current().map(outer -> outer.trusted).orElseGet(TreeSet::new);
    this.algebra = new Algebra(job);
    this.specialValues = new SpecialValues(job);
    this.values = new FunctionValues(job, specialValues, this::onTrust);
    this.iterations = new Iterations(written, wantsDigits, job, this::onTrust);
  }

  /**
   * Does work during which all evaluation is a reader's.
   *
   * @param input all that the user wrote, unevaluated
   */
  public static <T> T run(IExpr input, Job job, Function<Reader, T> work) {
    return new Reader(input, /* wantsDigits= */ false, job).doing(work);
  }

  /** Does the same for work whose values are to be rounded. */
  public static <T> T forDigits(IExpr input, Job job, Function<Reader, T> work) {
    return new Reader(input, /* wantsDigits= */ true, job).doing(work);
  }

  private <T> T doing(Function<Reader, T> work) {
    return BorrowedEngine.run(this, () -> work.apply(this));
  }

  /**
   * Tells whether a term does the same with an index left open as with each value of it. {@code
   * EvenQ[k]} does not.
   */
  public static boolean isFormulaIn(IExpr term, IExpr index, Job job) {
    return run(
        term, job, reader -> reader.iterations.formula(term, index, F.Dummy("index#")).isPresent());
  }

  /** Returns the reader that is at work on this thread. */
  public static Optional<Reader> current() {
    return BorrowedEngine.currentRules().map(Reader.class::cast);
  }

  /** Returns the value of an unevaluated expression. */
  public IExpr read(IExpr held) {
    return Symja.evaluate(released(Symja.evaluate(held)));
  }

  /** Takes off each {@code HoldForm}, which {@link Handover#result} puts around a value. */
  public static IExpr released(IExpr e) {
    return e.isAST(S.HoldForm, 2) ? released(e.first()) : Symja.mapParts(e, Reader::released);
  }

  /** Returns the names of the built-ins whose values have been taken on trust so far. */
  public List<String> trusted() {
    return List.copyOf(trusted);
  }

  /** Prepares a call for code that evaluates by Symja's own rules. */
  public Handover handOver(IAST call) {
    return new Handover(call, job);
  }

  @Override
  public IExpr rewritten(IAST call, Supplier<IExpr> symjas) {
    job.tick(20);
    if (!iterations.allows(call)) {
      return F.NIL;
    }
    if (call.exists(Fractions::isIrregular)) {
      return Fractions.comparable(call);
    }
    ISymbol head = call.topHead();
    if (!head.isBuiltInSymbol() || SymjaInternals.isOwn(head) || Programs.isProgram(head)) {
      return symjas.get();
    }
    if (call.isAST(S.Sum) || call.isAST(S.Product)) {
      return iterations.value(call);
    }
    if (call.isAST(S.HypergeometricPFQ, 4) && call.first().isList() && call.second().isList()) {
      return iterations.hypergeometric(call);
    }
    if (call.isAST(S.D)) {
      return derivative(call, symjas);
    }
    if (hasHoldAttribute(call) && !holdsArguments(call)) {
      IExpr evaluated = Symja.mapParts(call, Symja::evaluate);
      if (!evaluated.equals(call)) {
        return evaluated;
      }
    }
    if (settled.contains(call)) {
      return F.NIL;
    }
    IExpr value = Algebra.applies(call) ? algebra.value(call) : values.of(call);
    if (value.isNIL() && !holdsArguments(call) && !specialValues.isProving()) {
      settled.add(call);
    }
    return value;
  }

  @Override
  public boolean mayRun(IAST call) {
    if (!Programs.isProgram(call.topHead())) {
      trust(call.topHead());
    }
    return iterations.allows(call);
  }

  /**
   * Symja's derivatives of the known functions are right, but for that of ArcCosh left of the
   * imaginary axis.
   */
  private IExpr derivative(IAST call, Supplier<IExpr> symjas) {
    Optional<IExpr> inverse = Symja.find(call, part -> part.isAST(S.ArcCosh, 2));
    if (inverse.isPresent()) {
      return Symja.substitute(
          call, Map.of(inverse.get(), Logarithms.of(inverse.get()).orElseThrow()));
    }
    trustFunctionsIn(call.first());
    return SumDerivatives.applies(call)
        ? SumDerivatives.of(call, any -> symjas.get())
        : symjas.get();
  }

  private void trustFunctionsIn(IExpr e) {
    if (e.isAST()
        && e.topHead().isBuiltInSymbol()
        && e.topHead().isNumericFunctionAttribute()
        && KnownFunctions.kind(e).isEmpty()) {
      trust(e.topHead());
    }
    Symja.arguments(e).forEach(this::trustFunctionsIn);
  }

  /** Returns what Symja makes of a call, or {@code F.NIL} if it leaves it. */
  private IExpr onTrust(IAST call) {
    Handover handover = handOver(call);
    IExpr value = BorrowedEngine.onHost(() -> EvalEngine.get().evaluate(handover.call()));
    if (value.equals(handover.call())) {
      return F.NIL;
    }
    trust(call.topHead());
    return handover.restored(value);
  }

  /** A program's inner workings call built-ins too, which are no part of the user's formula. */
  private void trust(ISymbol head) {
    if (written.contains(head) || head.isNumericFunctionAttribute()) {
      trusted.add(head.toString());
    }
  }

  /**
   * Tells whether a call keeps its arguments unevaluated. Floor and Integrate hold theirs only to
   * evaluate them themselves.
   */
  static boolean holdsArguments(IExpr call) {
    return hasHoldAttribute(call)
        && KnownFunctions.kind(call).isEmpty()
        && !call.isAST(S.Integrate);
  }

  private static boolean hasHoldAttribute(IExpr call) {
    return (call.topHead().getAttributes() & ISymbol.HOLDALL) != 0;
  }
}
