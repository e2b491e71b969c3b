package org.ghostwalk.benchmark;

import cc.redberry.rings.IntegersZp64;
import cc.redberry.rings.Rings;
import cc.redberry.rings.linear.LinearSolver;
import cc.redberry.rings.poly.MultivariateRing;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.ghostwalk.api.Matrices;
import org.ghostwalk.api.Options;
import org.ghostwalk.job.Job;
import org.ghostwalk.ring.Ring;
import org.ghostwalk.ring.SkewMatrix;
import org.ghostwalk.ring.Sum;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.interfaces.IExpr;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The hand-written kernels beside the same work in the Rings library, for JMH. */
@State(Scope.Thread)
public class Kernels {
  private static final int ORDER = 200;

  private List<List<IExpr>> generic;
  private SkewMatrix<Long> residues;

  @Setup
  public void setUp() {
    generic = Symja.arguments(Workloads.start().eval("m")).stream().map(Symja::arguments).toList();
    Random random = new Random(1);
    residues = new SkewMatrix<>(ORDER, (i, j) -> (long) random.nextInt(1 << 27));
  }

  @Benchmark
  public int genericInJava() {
    return Matrices.pfaffianPolynomial(generic, Options.DEFAULT).termCount();
  }

  @Benchmark
  public int genericInRings() {
    Ring<MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger>> ring =
        new RingsAdapter(Rings.MultivariateRingZ(91));
    AtomicInteger next = new AtomicInteger();
    return ring.pfaffian(new SkewMatrix<>(14, (i, j) -> ring.variable(next.getAndIncrement())))
        .size();
  }

  /** Rings has no Pfaffian; its row echelon form is the nearest thing, for one 62-bit prime. */
  @Benchmark
  public long onePrimeInRings() {
    long prime = (1L << 62) - 57;
    long[][] rows = new long[ORDER][ORDER];
    for (int i = 0; i < ORDER; i++) {
      for (int j = i + 1; j < ORDER; j++) {
        rows[i][j] = residues.upper(i, j);
        rows[j][i] = prime - rows[i][j];
      }
    }
    LinearSolver.rowEchelonForm(new IntegersZp64(prime), rows);
    return rows[ORDER - 1][ORDER - 1];
  }

  private record RingsAdapter(
      MultivariateRing<MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger>> factory)
      implements Ring<MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger>> {
    @Override
    public Job job() {
      return Job.standard();
    }

    @Override
    public MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> rational(
        BigInteger numerator, BigInteger denominator) {
      return factory.valueOf(numerator.divide(denominator).longValueExact());
    }

    @Override
    public MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> variable(int index) {
      return factory.variable(index);
    }

    @Override
    public boolean isZero(MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> element) {
      return element.isZero();
    }

    @Override
    public MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> total(
        Sum<MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger>> sum) {
      var total = factory.getZero();
      for (var term : sum.terms()) {
        var product = factory.multiply(term.left(), term.right());
        total = term.sign() > 0 ? total.add(product) : total.subtract(product);
      }
      return total;
    }
  }
}
