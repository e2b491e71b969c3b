package org.ghostwalk.particles.process.jump;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.particles.process.Moves;
import org.ghostwalk.particles.process.ParticleProcess;
import org.ghostwalk.particles.process.Setting;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Sites;
import org.ghostwalk.particles.space.Space;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The process of a chain on the states 0 … m, with a birth rate and a death rate for each, in exact
 * form.
 */
public record BirthDeathRates(List<IExpr> births, List<IExpr> deaths, Precision precision)
    implements ParticleProcess {
  /** Checks the rates. */
  public static BirthDeathRates of(List<IExpr> births, List<IExpr> deaths) {
    if (births.size() != deaths.size() || births.isEmpty()) {
      throw new RefusalException(
          "There are "
              + births.size()
              + " birth rates and "
              + deaths.size()
              + " death rates. Give one of each for every state 0…m.");
    }
    List<IExpr> up = births.stream().map(rate -> Line.nonNegative(rate, "A birth rate")).toList();
    List<IExpr> down = deaths.stream().map(rate -> Line.nonNegative(rate, "A death rate")).toList();
    int last = up.size() - 1;
    if (!up.get(last).equals(F.C0) || !down.get(0).equals(F.C0)) {
      throw new RefusalException(
          (down.get(0).equals(F.C0)
                  ? "The birth rate " + Symja.show(births.get(last)) + " of the last state"
                  : "The death rate " + Symja.show(deaths.get(0)) + " of state 0")
              + " leaves the state space 0…"
              + last
              + ". Make it 0, or add a state.");
    }
    return new BirthDeathRates(up, down, Precision.of(births).with(Precision.of(deaths)));
  }

  @Override
  public Space space() {
    return Space.INTEGERS;
  }

  @Override
  public BirthDeathChains in(Setting setting) {
    return new BirthDeathChains(
        this,
        setting.from(
            setting.sources().stream().map(x -> start(x, births.size() - 1)).sorted().toList()));
  }

  @Override
  public Optional<Moves> moves() {
    return Optional.of(
        new Moves(
            false,
            Optional.empty(),
            site -> Moves.ofWalk(births.get((int) site), deaths.get((int) site))));
  }

  @Override
  public boolean isNumeric() {
    return Stream.concat(births.stream(), deaths.stream()).allMatch(Symja::isConstant);
  }

  @Override
  public List<IExpr> startsIn(IExpr interval, Boundary boundary) {
    return Sites.of(interval).within(new Sites.Range(0, births.size() - 1L)).asStarts(1);
  }

  private static IExpr start(IExpr given, int last) {
    long state = Symja.integer(given, "A starting state");
    if (state < 0 || state > last) {
      throw new RefusalException(
          "The start " + state + " is outside the chain. Use a state in 0…" + last + ".");
    }
    return given;
  }
}
