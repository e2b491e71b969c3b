package org.ghostwalk.particles.sampling;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.random.RandomGenerator;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.algebra.ring.ball.constant.Constants;
import org.ghostwalk.algebra.ring.ball.constant.Digits;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.INumber;

/** Runs one system, with all its parameters turned into machine numbers. */
interface Sampler {
  /** Returns the survivors' positions, from left to right. */
  List<IExpr> run(RandomGenerator random, Trace trace);

  /** Estimates the work of one run, in steps. */
  double steps();

  /** Tells whether a run evaluates the user's functions, which only the job's thread may do. */
  default boolean needsEngine() {
    return false;
  }

  /** Returns a parameter as a machine number, refusing one that is none. */
  static double number(IExpr value) {
    if (!Constants.isKnown(value)) {
      throw new RefusalException(
          "A run needs a number for " + Symja.show(value) + ". Give every symbol a value.");
    }
    IExpr rounded =
        value.isRational() ? value : new Digits(Job.standard(), Precision.MACHINE).round(value);
    double number = ((INumber) rounded).reDoubleValue();
    if (!Double.isFinite(number)) {
      throw new RefusalException(
          RefusalException.Kind.TOO_LARGE,
          Symja.show(value)
              + " is too large for a run, which uses machine numbers. Use a shorter time.");
    }
    return number;
  }

  /**
   * Estimates the moves of walkers on sites. After m moves each, those that keep their order are
   * about √m sites apart.
   */
  static double moves(Motion motion, double each) {
    double span =
        motion.actors() == 0
            ? 0
            : number(Line.difference(Iterables.getLast(motion.sources()), motion.sources().get(0)));
    return motion.actors()
        + Math.min(motion.actors() * each, 2 * each + 2 * span * Math.sqrt(each));
  }
}
