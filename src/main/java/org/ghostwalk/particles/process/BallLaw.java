package org.ghostwalk.particles.process;

import java.util.function.Function;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.particles.process.transition.Transitions;

/**
 * A motion's transitions in balls.
 *
 * @param reachability proves the zeros, which no precision can
 * @param spread log₂ of how many times farther the particles move than they start apart; it tells
 *     how much will cancel
 */
public record BallLaw(
    Function<ExpressionReader<Ball>, Transitions<Ball>> transitions,
    Reachability reachability,
    double spread) {}
