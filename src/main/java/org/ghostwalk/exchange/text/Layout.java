package org.ghostwalk.exchange.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * The layout that all formats share: the order of terms, signs, fraction bars, and which parts need
 * parentheses. A format supplies its notation, and says how tightly each piece of it holds
 * together.
 */
abstract class Layout {
  /** How tightly a text holds together, from the loosest to the tightest. */
  enum Precedence {
    RELATION,
    SUM,
    PRODUCT,
    POWER,
    ATOM
  }

  /** A written expression. A leading minus sign binds no more tightly than a product. */
  record Piece(String text, Precedence precedence) {
    Piece {
      if (text.startsWith("-") && precedence.compareTo(Precedence.PRODUCT) > 0) {
        precedence = Precedence.PRODUCT;
      }
    }

    static Piece atom(String text) {
      return new Piece(text, Precedence.ATOM);
    }
  }

  /** Writes whatever is not a rational number, a sum or a quotient. */
  abstract Piece notation(IExpr e);

  /** Returns what stands between a factor and the next one, whose text is given. */
  abstract String timesBefore(String factor);

  /** Returns a plus or minus sign as it stands between two terms. */
  String betweenTerms(char sign) {
    return " " + sign + " ";
  }

  /** Returns the terms of a sum in the order in which they are written. */
  List<IExpr> terms(IExpr sum) {
    return Sums.ordered(sum);
  }

  /** Splits an expression at its fraction bar, if it is to be written as a quotient. */
  Optional<Quotient> asQuotient(IExpr e) {
    return Quotient.applies(e) ? Optional.of(Quotient.tidy(e)) : Optional.empty();
  }

  String parenthesized(String text) {
    return "(" + text + ")";
  }

  /** Writes a quotient on one line. */
  String quotient(Quotient parts) {
    String above = parts.sign() + row(parts.above());
    return parts.below().isEmpty() ? above : above + "/" + divisor(parts.below());
  }

  final Piece piece(IExpr e) {
    if (e instanceof IRational number) {
      return e.isInteger()
          ? Piece.atom(number.toBigNumerator().toString())
          : new Piece(quotient(Quotient.of(number)), Precedence.PRODUCT);
    }
    if (e.isPlus()) {
      return sum(e);
    }
    Optional<Quotient> parts = asQuotient(e);
    return parts.isPresent() ? new Piece(quotient(parts.get()), Precedence.PRODUCT) : notation(e);
  }

  final String text(IExpr e) {
    return piece(e).text();
  }

  /** Writes an operand, in parentheses if it is looser than its place allows. */
  final String operand(IExpr e, Precedence loosest) {
    Piece piece = piece(e);
    return piece.precedence().compareTo(loosest) < 0 ? parenthesized(piece.text()) : piece.text();
  }

  /** Writes factors side by side; none make 1. */
  final String row(List<IExpr> factors) {
    StringBuilder text = new StringBuilder();
    for (IExpr factor : factors) {
      String written = operand(factor, Precedence.POWER);
      text.append(text.isEmpty() ? "" : timesBefore(written)).append(written);
    }
    return factors.isEmpty() ? "1" : text.toString();
  }

  /** Writes the factors after a slash. */
  final String divisor(List<IExpr> factors) {
    return factors.size() == 1 ? row(factors) : parenthesized(row(factors));
  }

  /** Writes a power on one line, with a caret. */
  final Piece caret(IExpr power) {
    return new Piece(
        operand(power.base(), Precedence.ATOM) + "^" + operand(power.exponent(), Precedence.ATOM),
        Precedence.POWER);
  }

  /** Writes a list in braces, and any other call as its head and arguments in square brackets. */
  final Piece call(IExpr e, String arguments) {
    return Piece.atom(
        e.isList()
            ? "{" + arguments + "}"
            : operand(e.head(), Precedence.ATOM) + "[" + arguments + "]");
  }

  final String arguments(IExpr e, String separator) {
    return Symja.arguments(e).stream().map(this::text).collect(Collectors.joining(separator));
  }

  static boolean isSquareRoot(IExpr e) {
    return e.isPower() && e.exponent().equals(F.C1D2);
  }

  private Piece sum(IExpr sum) {
    StringBuilder text = new StringBuilder();
    for (IExpr term : terms(sum)) {
      String written = operand(term, Precedence.PRODUCT);
      if (text.isEmpty()) {
        text.append(written);
      } else if (written.startsWith("-")) {
        text.append(betweenTerms('-')).append(written, 1, written.length());
      } else {
        text.append(betweenTerms('+')).append(written);
      }
    }
    return new Piece(text.toString(), Precedence.SUM);
  }
}
