package org.ghostwalk.reading;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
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

  private Reader(IExpr input, Job job) {
    this.job = job;
    this.written = new HashSet<>(Definitions.reached(input, IExpr::isSymbol));
    this.trusted = current().map(outer -> outer.trusted).orElseGet(TreeSet::new);
    this.algebra = new Algebra(job);
    this.specialValues = new SpecialValues(job);
    this.values = new FunctionValues(job, specialValues, this::onTrust);
    this.iterations = new Iterations(written, job, this::onTrust);
  }

  /**
   * Does work during which all evaluation is a reader's.
   *
   * @param input all that the user wrote, unevaluated
   */
  public static <T> T run(IExpr input, Job job, Function<Reader, T> work) {
    Reader reader = new Reader(input, job);
    return BorrowedEngine.run(reader, () -> work.apply(reader));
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
    if (call.isAST(S.D)) {
      return SumDerivatives.applies(call)
          ? SumDerivatives.of(call, any -> symjas.get())
          : symjas.get();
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

  static boolean holdsArguments(IExpr call) {
    return (call.topHead().getAttributes() & ISymbol.HOLDALL) != 0;
  }
}
