package org.ghostwalk.exchange.text;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.KnownFunctions;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.form.tex.TeXFormFactory;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IAssociation;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IFraction;
import org.matheclipse.parser.client.operator.ASTNodeFactory;
import org.matheclipse.parser.client.operator.Operator;
import org.matheclipse.parser.client.operator.PostfixOperator;
import org.matheclipse.parser.client.operator.Precedence;

/**
 * Writes expressions as LaTeX for a paper; it needs amsmath. Symja's own form prints BesselI[12,x]
 * as I_12(x), which typesets as a wrong formula, and puts a dot in every product.
 */
public final class Tex extends Layout {

  /** The name of a placeholder for an argument, in an expression that Symja's printer is given. */
  private static final Pattern HOLE = Pattern.compile("qz(\\d+)zq");

  /** Text before and after a placeholder that sets it apart, so that a sum needs no parentheses. */
  private static final Pattern OPENING =
      Pattern.compile("(^|[(\\[{,&=<>|]|\\\\(?:lfloor|lceil|to|[lg]eq|neq))\\s*$");

  private static final Pattern CLOSING =
      Pattern.compile("$|[)\\],&=<>|]|}(?![\\^!])|\\\\(?:\\\\|}|right|rfloor|rceil|to|[lg]eq|neq)");

  /** Heads that Symja prints as operators, though its parser has no operator for them. */
  private static final Map<IExpr, Precedence> OTHER_OPERATORS =
      ImmutableMap.<IExpr, Precedence>builder()
          .put(S.Inequality, Precedence.RELATION)
          .put(S.Colon, Precedence.RELATION)
          .put(S.Union, Precedence.SUM)
          .put(S.Complex, Precedence.SUM)
          .put(S.Minus, Precedence.PRODUCT)
          .put(S.Sum, Precedence.PRODUCT)
          .put(S.Product, Precedence.PRODUCT)
          .put(S.Limit, Precedence.PRODUCT)
          .buildOrThrow();

  private static final Pattern HYPERGEOMETRIC = Pattern.compile("Hypergeometric([012])F1");

  private static final Tex WRITER = new Tex(false);
  static final Tex BROWSER = new Tex(true);

  /** Whether the text is for a notebook, where MathJax or KaTeX sets it. */
  private final boolean browser;

  private final TexArrays arrays;

  private Tex(boolean browser) {
    this.arrays = new TexArrays(this, browser);
    this.browser = browser;
  }

  /** Returns math-mode text. */
  public static String write(IExpr e) {
    return WRITER.text(Sums.withOneSign(e));
  }

  @Override
  Piece notation(IExpr e) {
    if (e.isNumber() && !e.isReal()) {
      return piece(Quotient.withSymbolI(e));
    }
    if (e.isAST(S.HoldForm, 2)
        || (e.isAST(S.MatrixForm, 2) && e.first().isList())
        || e.isAST(S.Defer, 2)) {
      return piece(e.first());
    }
    String text = e.isSymbol() ? symbol(e) : compound(e);
    // Symja has no TeX for some operators, such as Dot, and writes them as calls.
    boolean isCall = text.startsWith("\\text{" + Symja.builtInHead(e) + "}(");
    return new Piece(text, isCall ? Precedence.POWER : precedence(e));
  }

  /** Only names, and calls that read like one, can carry an exponent without parentheses. */
  private static Precedence precedence(IExpr e) {
    if (e.isSymbol()
        || KnownFunctions.isSpecial(e)
        || e.isAST(S.CatalanNumber, 2)
        || (e.isAST() && !e.head().isBuiltInSymbol())) {
      return Precedence.ATOM;
    }
    if (!e.isAST() || e.isPower()) {
      return Precedence.POWER;
    }
    if (e.isComparatorFunction() || e.isBooleanFunction()) {
      return Precedence.RELATION;
    }
    ASTNodeFactory operators = ASTNodeFactory.MMA_STYLE_FACTORY;
    Operator operator = operators.get(Symja.builtInHead(e));
    if (operator == null) {
      return OTHER_OPERATORS.getOrDefault(e.head(), Precedence.POWER);
    }
    if (operator.getPrecedence() < operators.get("Times").getPrecedence()) {
      return operator.getPrecedence() < operators.get("Plus").getPrecedence()
          ? Precedence.RELATION
          : Precedence.SUM;
    }
    return operator instanceof PostfixOperator ? Precedence.POWER : Precedence.PRODUCT;
  }

  private String compound(IExpr e) {
    if (e.isString()) {
      return words(e.toString());
    }
    if (e.isReal()) {
      return InputForm.decimal(e).replaceFirst("\\*\\^(.*)", " \\\\times 10^{$1}");
    }
    if (e.isPower()) {
      return isSquareRoot(e)
          ? "\\sqrt{" + boxed(e.base()) + "}"
          : operand(e.base(), Precedence.ATOM) + "^{" + small(e.exponent()) + "}";
    }
    if (browser && e.isAssociation() && e.argSize() > 0) {
      return NotebookTex.table(e);
    }
    if (e instanceof IAssociation association) {
      return IntStream.range(1, association.size())
          .mapToObj(association::getRule)
          .map(rule -> text(rule.first()) + " &\\mapsto " + text(Sums.withOneSign(rule.second())))
          .collect(Collectors.joining(" \\\\ ", "\\begin{aligned} ", " \\end{aligned}"));
    }
    if (e.isList()) {
      List<IExpr> rows = Symja.arguments(e);
      return !rows.isEmpty()
              && rows.stream()
                  .allMatch(row -> row.isList() && row.size() > 1 && row.size() == e.first().size())
          ? arrays.matrix(rows)
          : "\\left\\{" + arguments(e, ", ") + "\\right\\}";
    }
    return arrays.arrangement(e).or(() -> hypergeometric(e)).orElseGet(() -> function(e));
  }

  private String words(String text) {
    return browser ? TexText.forBrowser(text) : "\\text{" + TexText.escape(text) + "}";
  }

  /**
   * Writes a part that stands in a box of its own, such as a cell, where a notebook breaks it over
   * lines.
   */
  String boxed(IExpr e) {
    return browser ? TexLines.broken(text(e)) : text(e);
  }

  /** Writes pFq with its upper and lower parameters, if a call is of that family. */
  private Optional<String> hypergeometric(IExpr e) {
    Matcher name = HYPERGEOMETRIC.matcher(Symja.builtInHead(e));
    if (name.matches() && e.argSize() == Integer.parseInt(name.group(1)) + 2) {
      List<IExpr> all = Symja.arguments(e);
      return hypergeometric(
          F.ternaryAST3(
              S.HypergeometricPFQ,
              Symja.list(all.subList(0, all.size() - 2)),
              F.List(all.get(all.size() - 2)),
              e.last()));
    }
    if (!e.isAST(S.HypergeometricPFQ, 4) || !e.first().isList() || !e.second().isList()) {
      return Optional.empty();
    }
    return Optional.of(
        "{}_{"
            + e.first().argSize()
            + "}F_{"
            + e.second().argSize()
            + "}"
            + parenthesized(
                arguments(e.first(), ", ")
                    + "; "
                    + arguments(e.second(), ", ")
                    + "; "
                    + text(e.last())));
  }

  private String function(IExpr e) {
    if (e.isAST(S.CatalanNumber, 2)) {
      return "C_{" + small(e.first()) + "}";
    }
    if (e.isAST(S.Equal) && e.argSize() > 1) {
      return Symja.arguments(e).stream()
          .map(side -> operand(side, Precedence.SUM))
          .collect(Collectors.joining(" = "));
    }
    if (e.isAST(S.Binomial, 3)) {
      return "\\binom{" + text(e.first()) + "}{" + text(e.second()) + "}";
    }
    if (e.isAST(S.BesselI, 3)) {
      return "I_{" + small(e.first()) + "}" + parenthesized(text(e.second()));
    }
    if (e.isAST(S.Erfc, 2) || e.isAST(S.Erf, 2)) {
      return "\\operatorname{"
          + (e.isAST(S.Erf) ? "erf" : "erfc")
          + "}"
          + parenthesized(text(e.first()));
    }
    if (e.isAST(S.Gamma, 2, 3) || e.isAST(S.Beta, 3)) {
      return (e.isAST(S.Gamma) ? "\\Gamma" : "\\mathrm{B}") + parenthesized(arguments(e, ", "));
    }
    if (e.isAST(S.Mod, 3)) {
      return parenthesized(
          operand(e.first(), Precedence.POWER)
              + " \\bmod "
              + operand(e.second(), Precedence.POWER));
    }
    if (e.isAST(S.Sum, 3) && e.second().isList3()) {
      IAST range = (IAST) e.second();
      return "\\sum_{"
          + text(range.arg1())
          + "="
          + small(range.arg2())
          + "}^{"
          + small(range.arg3())
          + "} "
          + operand(e.first(), Precedence.PRODUCT);
    }
    String head = e.head().toString();
    if (e.isAST2() && head.equals(KnownFunctions.OWEN_T)) {
      return "T" + parenthesized(arguments(e, ", "));
    }
    if (e.isAST2() && (head.equals("TauPlus") || head.equals("TauMinus"))) {
      return "\\tau^{("
          + text(e.first())
          + ")"
          + (head.equals("TauPlus") ? "+" : "-")
          + "}_{"
          + text(e.second())
          + "}";
    }
    if (e.isAST() && e.head().isSymbol() && !e.head().isBuiltInSymbol()) {
      String name = symbol(e.head());
      return Symja.arguments(e).stream().allMatch(IExpr::isInteger) && !name.contains("_")
          ? name + "_{" + arguments(e, ",") + "}"
          : name + parenthesized(arguments(e, ", "));
    }
    return borrowed(e);
  }

  /**
   * Lets Symja print a call with placeholders for its arguments, and then writes those ourselves.
   */
  private String borrowed(IExpr e) {
    List<IExpr> parts = new ArrayList<>();
    StringBuilder out = new StringBuilder();
    new TeXFormFactory().convert(out, withHoles(e, parts), 0);
    String frame = out.toString().replace("==", "=");
    Precedence loosest =
        precedence(e) == Precedence.RELATION ? Precedence.SUM : Precedence.RELATION;
    return HOLE.matcher(frame)
        .replaceAll(
            hole -> {
              IExpr part = parts.get(Integer.parseInt(hole.group(1)));
              String after = frame.substring(hole.end()).stripLeading();
              boolean enclosed =
                  OPENING.matcher(frame.substring(0, hole.start())).find()
                      && CLOSING.matcher(after).lookingAt();
              return Matcher.quoteReplacement(
                  (frame.startsWith("\\", hole.start() - 1) ? " " : "")
                      + operand(part, enclosed ? loosest : Precedence.ATOM));
            });
  }

  private static IExpr withHoles(IExpr e, List<IExpr> parts) {
    if (!e.isAST() || e.isDirectedInfinity()) {
      return e;
    }
    UnaryOperator<IExpr> hole =
        part -> {
          parts.add(part);
          return F.Dummy("qz" + (parts.size() - 1) + "zq");
        };
    return F.ast(
        Symja.arguments(e).stream()
            .map(
                part ->
                    part.isList() || part.isRuleAST()
                        ? withHoles(part, parts)
                        : part.isInteger()
                                || (part.isBuiltInSymbol()
                                    && !e.isRuleAST()
                                    && !part.toString().contains("$"))
                            ? part
                            : hole.apply(part))
            .toArray(IExpr[]::new),
        withHoles(e.head(), parts));
  }

  private String symbol(IExpr symbol) {
    if (symbol.isBuiltInSymbol() && !symbol.equals(S.Beta) && !symbol.equals(S.Gamma)) {
      String sign = symbol.equals(S.I) ? "i" : borrowed(symbol);
      // A name for which Symja has no sign, such as True or $Failed, is a word.
      return sign.length() > 1 && sign.equals(symbol.toString()) ? words(sign) : sign;
    }
    String name = TexText.spelling(symbol);
    String stem = CharMatcher.inRange('0', '9').trimTrailingFrom(name);
    return TexText.name(stem).orElseGet(() -> words(stem))
        + (stem.equals(name) ? "" : "_{" + name.substring(stem.length()) + "}");
  }

  @Override
  String quotient(Quotient parts) {
    if (parts.below().isEmpty()) {
      return parts.sign() + product(parts.above());
    }
    if (browser && TexLines.isWide(row(parts.below()))) {
      return parts.sign()
          + product(parts.above())
          + " \\big/ "
          + parenthesized(alone(parts.below()));
    }
    // Special functions stand beside the fraction, where they have room. So does a sum that a
    // notebook will break.
    List<IExpr> beside = parts.above().stream().filter(this::standsBeside).toList();
    List<IExpr> above = parts.above().stream().filter(factor -> !standsBeside(factor)).toList();
    return parts.sign()
        + "\\frac{"
        + alone(above)
        + "}{"
        + alone(parts.below())
        + "}"
        + (beside.isEmpty() ? "" : " " + product(beside));
  }

  private boolean standsBeside(IExpr factor) {
    return (browser && factor.isPlus() && TexLines.isWide(text(factor)))
        || !factor.isFree(
            part -> KnownFunctions.isSpecial(part) || part.isAST(S.Sum) || part.isE(), false);
  }

  /** Writes one side of a fraction, where a lone factor needs no parentheses. */
  private String alone(List<IExpr> factors) {
    return factors.size() == 1 ? text(factors.get(0)) : product(factors);
  }

  /** A Σ reaches to the end of its product, so as the last factor it needs no parentheses. */
  private String product(List<IExpr> factors) {
    int last = factors.size() - 1;
    if (last < 0 || !factors.get(last).isAST(S.Sum)) {
      return row(factors);
    }
    return (last == 0 ? "" : row(factors.subList(0, last)) + " ") + text(factors.get(last));
  }

  @Override
  String timesBefore(String factor) {
    return Character.isDigit(factor.charAt(0)) ? " \\cdot " : " ";
  }

  /** Writes an exponent or an index, where a simple fraction is set with a slash. */
  private String small(IExpr e) {
    return e instanceof IFraction number
        ? number.toBigNumerator() + "/" + number.toBigDenominator()
        : text(e);
  }

  @Override
  String parenthesized(String text) {
    return text.contains("\\frac") || text.contains("\\binom") || text.contains("\\sum")
        ? "\\left(" + text + "\\right)"
        : "(" + text + ")";
  }
}
