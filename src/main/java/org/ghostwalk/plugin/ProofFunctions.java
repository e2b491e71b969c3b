package org.ghostwalk.plugin;

import java.math.BigInteger;
import java.util.List;
import org.ghostwalk.RefusalException;
import org.ghostwalk.api.Casting;
import org.ghostwalk.api.Options;
import org.ghostwalk.api.Performance;
import org.ghostwalk.api.Proof;
import org.ghostwalk.plugin.call.Call;
import org.ghostwalk.plugin.call.Definition;
import org.ghostwalk.plugin.call.Option;
import org.ghostwalk.plugin.call.Signature;
import org.ghostwalk.plugin.call.Values;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.interfaces.IExpr;

/** The objects of the bijective proof. */
final class ProofFunctions {
  private static final List<Option> PROOF = List.of(Option.CHECK_PLANARITY, Option.SIZE_LIMIT);

  private ProofFunctions() {}

  static List<Definition> definitions() {
    return List.of(
        new Definition(
            Signature.of("Castings", "model", "survivors", "pairs"),
            PROOF,
            call ->
                Symja.list(
                    proof(call).castings(call.state()),
                    casting -> ProofData.write(call.get(0), casting))),
        new Definition(
            Signature.of("Performances", "model", "survivors", "pairs"),
            PROOF,
            call ->
                Symja.list(
                    proof(call).performances(call.state()),
                    performance -> ProofData.write(call.get(0), performance))),
        new Definition(
            Signature.of("CoalescencePerformances", "model"),
            PROOF,
            call ->
                Symja.list(
                    proof(call).coalescencePerformances(),
                    coalescence -> ProofData.write(call.get(0), coalescence))),
        new Definition(
            Signature.of("RandomPerformance", "model").or("model", "survivors", "pairs"),
            List.of(Option.RANDOM_SEEDING, Option.CHECK_PLANARITY, Option.SIZE_LIMIT),
            ProofFunctions::random),
        new Definition(
            Signature.of("Attribution", "performance"),
            PROOF,
            call -> casting(call, open(call, ProofData.PERFORMANCE).performance().attribution())),
        new Definition(Signature.of("Rehearse", "casting"), PROOF, ProofFunctions::rehearse),
        new Definition(
            Signature.of("Involution", "casting"),
            PROOF,
            call -> casting(call, open(call, ProofData.CASTING).casting().involution())),
        new Definition(
            Signature.of("SegmentSwap", "casting", "{i,j}", "vertex"),
            PROOF,
            call -> {
              List<IExpr> actors = Values.pair(call.get(1), "The actors", "two numbers {i,j}");
              return casting(
                  call,
                  open(call, ProofData.CASTING)
                      .casting()
                      .segmentSwap(
                          Values.integer(actors.get(0), "An actor"),
                          Values.integer(actors.get(1), "An actor"),
                          call.get(2)));
            }),
        new Definition(
            Signature.of("CancellativeLabeling", "coalescence"),
            PROOF,
            call -> {
              Performance relabelled =
                  open(call, ProofData.COALESCENCE).coalescence().cancellativeLabeling();
              return ProofData.write(call.get(0).first(), relabelled);
            }));
  }

  private static Proof proof(Call call) {
    return Proof.of(call.model(), call.options());
  }

  static ProofData open(Call call, String head) {
    return new ProofData(call.get(0), head, call.options());
  }

  private static IExpr casting(Call call, Casting result) {
    return ProofData.write(call.get(0).first(), result);
  }

  private static IExpr random(Call call) {
    // Without the option RandomSeeding, the seed comes from Symja's SeedRandom.
    Options options =
        call.option(Option.RANDOM_SEEDING).isPresent()
            ? call.options()
            : call.options().withSeed(BigInteger.valueOf(EvalEngine.get().getRandom().nextLong()));
    Proof proof = Proof.of(call.model(), options);
    return ProofData.write(
        call.get(0),
        call.size() == 1 ? proof.randomPerformance() : proof.randomPerformance(call.state()));
  }

  private static IExpr rehearse(Call call) {
    Casting casting = open(call, ProofData.CASTING).casting();
    return casting
        .spuriousCrossing()
        .map(ProofData::write)
        .or(
            () ->
                casting
                    .rehearse()
                    .map(performance -> ProofData.write(call.get(0).first(), performance)))
        .orElseThrow(
            () ->
                new RefusalException(
                    "Rehearsal stalls: the paths of a ghost pair never cross. That happens only on"
                        + " a graph that is not planar; PlanarityCheck shows where."));
  }
}
