package org.ghostwalk.benchmark;

import java.util.List;
import java.util.stream.IntStream;

/** Recurrences of the sums of powers of binomials. The answer compared is the order. */
final class SumRows {
  private SumRows() {}

  static List<Row> all() {
    return IntStream.rangeClosed(3, 6).mapToObj(SumRows::ofPower).toList();
  }

  private static Row ofPower(int power) {
    String program =
        "load(zeilberger)$ t:elapsed_real_time()$ z:Zeilberger(binomial(n,k)^%d,k,n)$ print(elapsed_real_time()-t,length(z[1][2])-1)$"
            .formatted(power);
    return Row.of(
            "sums-" + power,
            "`FormRecurrence` of ΣC(n,k)^" + power + ", with its certificate checked",
            "FormRecurrence[Sum[Binomial[n,k]^%d,{k,0,n}],n]".formatted(power),
            20)
        .against(
            "Length[r[\"Coefficients\"]]-1",
            new Row.Peer(
                "Maxima's `Zeilberger`",
                symja -> Peers.reported(program, "maxima", "--very-quiet")));
  }
}
