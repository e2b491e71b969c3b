package org.ghostwalk.particles.process.closed;

import java.util.Comparator;
import java.util.Optional;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.particles.process.transition.EndlessLine;
import org.ghostwalk.particles.process.transition.FreeLaw;
import org.ghostwalk.particles.process.transition.SiteFunction;
import org.ghostwalk.particles.space.Space;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** A closed form, read into a ring. */
record ClosedLaw<E>(ClosedForm form, ExpressionReader<E> reader) implements FreeLaw<E> {
  @Override
  public Space space() {
    return form.space();
  }

  @Override
  public E weight(IExpr x, IExpr place) {
    return reader.read(form.weight(x, place));
  }

  @Override
  public E below(IExpr x, IExpr point) {
    return reader.read(form.below(x, point));
  }

  @Override
  public E total() {
    return reader.read(form.total());
  }

  @Override
  public E meeting(IExpr x, IExpr y) {
    return reader.read(form.meeting(x, y));
  }

  @Override
  public void expectMeetings(int particles) {
    reader.ring().job().require(1000.0 * particles * particles, 0);
    FreeLaw.super.expectMeetings(particles);
  }

  @Override
  public E apart(IExpr x, IExpr y, IExpr interval, Comparator<IExpr> order) {
    return reader.read(form.apart(x, y, interval, order));
  }

  @Override
  public IExpr odds(IExpr displacement) {
    return form.odds(displacement);
  }

  @Override
  public Optional<Span<E>> span(Optional<SiteFunction> g, long least) {
    return form.span(this);
  }

  @Override
  public boolean avoidsTables() {
    return true;
  }

  @Override
  public EndlessLine<E> endless(IExpr loss) {
    EndlessLine<IExpr> line = form.endless(loss);
    return EndlessLine.byDistance(
        line.spacing(),
        position -> reader.read(line.occupied().apply(position)),
        sites -> reader.read(line.parity().apply(F.C0, sites.times(F.ZZ(line.spacing())))));
  }
}
