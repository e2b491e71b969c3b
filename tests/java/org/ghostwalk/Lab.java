package org.ghostwalk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.ghostwalk.exchange.text.InputForm;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.eval.ExprEvaluator;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/** A Symja engine with Ghostwalk installed, and assertions on what it gives. */
public final class Lab {
  /** The paper's funnel, with four sources. */
  public static final String FUNNEL =
      "SpacetimeGraph[{x1->v,x2->v,x3->v,x4->v,{v,lo,a},{v,hi,b}},{x1,x2,x3,x4},{lo,hi}]";

  private final ByteArrayOutputStream messages = new ByteArrayOutputStream();
  private final ExprEvaluator evaluator;

  /** The tag of tests that need the repairs, and so run in a JVM of their own. */
  public static final String REPAIRS = "repairs";

  /** The tag of tests that add depth at a cost in time. They run with {@code mvn test -Pslow}. */
  public static final String SLOW = "slow";

  /** Starts a fresh engine that may use files. It has no repairs unless this JVM has them. */
  public Lab() {
    Ghostwalk.install();
    PrintStream stream = new PrintStream(messages, true, StandardCharsets.UTF_8);
    evaluator =
        new ExprEvaluator(
            new EvalEngine("test", 1024, 100_000, stream, stream, true), true, (short) 0);
    engine().setFileSystemEnabled(true);
  }

  /** Starts an engine with the repairs, for a test that has the tag {@link #REPAIRS}. */
  public static Lab withRepairs() {
    Ghostwalk.installWithRepairs();
    return new Lab();
  }

  public EvalEngine engine() {
    return evaluator.getEvalEngine();
  }

  /** Evaluates input that must raise no message. */
  public IExpr eval(String input) {
    IExpr value = attempt(input);
    assertThat(messages()).as(input).isEmpty();
    return value;
  }

  /** Evaluates input, whatever it raises. */
  public IExpr attempt(String input) {
    messages.reset();
    return evaluator.eval(input);
  }

  /** Returns the messages of the last input, but for its notices. */
  public String messages() {
    return printed(false);
  }

  /** Returns the notices of the last input. */
  public String notices() {
    return printed(true);
  }

  private String printed(boolean notices) {
    return messages
        .toString(StandardCharsets.UTF_8)
        .lines()
        .filter(line -> line.startsWith("Notice: ") == notices)
        .map(line -> line + "\n")
        .collect(Collectors.joining());
  }

  /** Asserts that two inputs have identical values. */
  public void same(String input, String expected) {
    assertThat((Object) eval(input)).as(input).isEqualTo(eval(expected));
  }

  /** Asserts that two inputs agree to a relative error of 10^-digits. */
  public void close(String input, String expected, int digits) {
    BigDecimal value = decimal(eval(input));
    BigDecimal right = decimal(eval(expected));
    assertThat(value.subtract(right).abs())
        .as(input + " = " + value + ", not " + right)
        .isLessThanOrEqualTo(right.abs().movePointLeft(digits));
  }

  /**
   * Asserts that a call is refused once, stays unevaluated, and that the message has these parts.
   */
  public void refuses(String call, String... parts) {
    IExpr value = attempt(call);
    assertThat(messages().lines()).as(call).hasSize(1);
    assertThat(messages())
        .startsWith(value.head() + ": ")
        .contains(parts)
        .doesNotContain("fault in Ghostwalk");
  }

  /** Returns a file's name as a Symja string. */
  public static String quoted(Path file) {
    return InputForm.write(F.stringx(file.toString()));
  }

  private static BigDecimal decimal(IExpr number) {
    IRational exact = (IRational) Symja.exact(number);
    return new BigDecimal(exact.toBigNumerator())
        .divide(new BigDecimal(exact.toBigDenominator()), new MathContext(300));
  }
}
