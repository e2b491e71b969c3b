package org.ghostwalk.particles.question;

import java.util.List;
import org.ghostwalk.particles.formula.SurvivorLaws;
import org.ghostwalk.particles.process.transition.Transitions;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.matheclipse.core.interfaces.IExpr;

/** A question that the survivors' law alone answers, however that law is found. */
abstract class SurvivorQuestion extends Question {
  SurvivorQuestion(List<IExpr> positions, Possibility possibility) {
    super(positions, possibility);
  }

  abstract <E> List<E> ask(SurvivorLaws<E> laws);

  @Override
  final <E> List<E> ask(ParticleSystem system, Transitions<E> transitions) {
    return ask(SurvivorLaws.of(system, transitions));
  }

  @Override
  final boolean sumsOutGhosts() {
    return true;
  }
}
