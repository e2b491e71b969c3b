package org.ghostwalk.particles.process.brownian;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.ghostwalk.algebra.ring.ball.constant.Digits;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Wall;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The signs of the lengths in a kernel. Symbolic cuts are taken to ascend and to lie inside the
 * wall.
 *
 * @param positive the lengths that this makes positive
 * @param shift λσ²t, by which a Poisson start moves a Gaussian's mean; 0 if there is none
 */
record CutSigns(List<IExpr> positive, IExpr shift) implements Gaussians.Signs {
  static CutSigns of(IExpr x, IExpr y, Optional<Wall> wall, IExpr shift) {
    List<IExpr> lengths = new ArrayList<>(List.of(F.Subtract(y, x)));
    wall.ifPresent(
        at ->
            Stream.of(x, y, F.Times(F.C1D2, Symja.plus(x, y)))
                .forEach(cut -> lengths.add(F.Times(F.ZZ(at.inward()), F.Subtract(cut, at.at())))));
    return new CutSigns(
        lengths.stream()
            .filter(length -> length.isFree(IExpr::isDirectedInfinity, false))
            .flatMap(
                length ->
                    Stream.of(F.C1D2, F.C1, F.C2)
                        .map(factor -> Symja.expand(F.Times(factor, length))))
            .filter(length -> !Symja.isConstant(length))
            .toList(),
        Symja.expand(shift));
  }

  @Override
  public OptionalInt of(IExpr length) {
    OptionalInt known = withoutShift(length);
    for (int shifts : List.of(1, -1, 2, -2)) {
      if (known.isEmpty() && !shift.isZero()) {
        OptionalInt rest = withoutShift(Line.difference(length, F.Times(F.ZZ(shifts), shift)));
        known =
            rest.isPresent() && rest.getAsInt() * shifts >= 0
                ? OptionalInt.of(Integer.signum(shifts))
                : known;
      }
    }
    return known;
  }

  /** A length and its opposite are written in one way, so that equal terms cancel. */
  @Override
  public boolean flips(IExpr length) {
    return of(length).orElse(Gaussians.looksNegative(length) ? -1 : 1) < 0;
  }

  private OptionalInt withoutShift(IExpr length) {
    if (Symja.isConstant(length)) {
      return Digits.sign(length);
    }
    return positive.contains(length)
        ? OptionalInt.of(1)
        : positive.contains(Line.difference(F.C0, length))
            ? OptionalInt.of(-1)
            : OptionalInt.empty();
  }
}
