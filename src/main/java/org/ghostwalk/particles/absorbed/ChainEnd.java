package org.ghostwalk.particles.absorbed;

import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.linear.ChainEquations;
import org.ghostwalk.algebra.linear.SparseChain;
import org.ghostwalk.particles.chain.ChainRoutes;
import org.ghostwalk.particles.chain.ParticleChain;
import org.ghostwalk.particles.reaction.Reactions;
import org.matheclipse.core.interfaces.IExpr;

/** What the walls remove in all time, by the chain of all the particles. */
record ChainEnd(Removal question) implements ChainRoutes.Task {
  @Override
  public ParticleChain.Watch watch() {
    return new ParticleChain.Watch(0, question::tally, false);
  }

  @Override
  public List<Integer> counts() {
    return question.system().counts();
  }

  @Override
  public List<Map<IExpr, IExpr>> starts() {
    return List.of(new Reactions(question.system()).occupation());
  }

  @Override
  public int solves() {
    return 1;
  }

  @Override
  public <E> List<E> values(
      ParticleChain chain, List<SparseChain.Row> starts, ChainEquations<E> equations) {
    return equations
        .chances(
            IntStream.rangeClosed(0, question.motion().actors())
                .<IntPredicate>mapToObj(count -> state -> chain.tally(state) == count)
                .toList())
        .stream()
        .map(chance -> equations.mean(starts.get(0), chance))
        .toList();
  }

  @Override
  public List<IExpr> ifEndless() {
    throw Removal.uncertainEnd();
  }
}
