package org.ghostwalk.benchmark;

import cc.redberry.rings.IntegersZp64;
import cc.redberry.rings.Rings;
import cc.redberry.rings.linear.LinearSolver;
import cc.redberry.rings.poly.MultivariateRing;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.algebra.ring.modular.Modulus;
import org.ghostwalk.algebra.ring.modular.SkewElimination;
import org.ghostwalk.api.Matrices;
import org.ghostwalk.api.Options;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.interfaces.IExpr;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The hand-written kernels beside the same work in the Rings library, for JMH. */
@State(Scope.Thread)
public class Kernels {
  static final long PRIME = Modulus.first().prime();

  /** Sets m to the matrix of {@link #residues}. */
  static final String RESIDUES =
      "m=Table[Sign[j-i]*Mod[(i*j+Min[i,j]+7)^3,1000003],{i,0,199},{j,0,199}];";

  private final double[][] doubles =
      Arrays.stream(residues())
          .map(row -> Arrays.stream(row).asDoubleStream().toArray())
          .toArray(double[][]::new);

  private final SkewElimination elimination = new SkewElimination(doubles.length);
  private final Modulus modulus = Modulus.first();
  private final Job job = Job.standard();

  private List<List<IExpr>> generic;

  @Setup
  public void setUp() {
    generic =
        Symja.arguments(Workloads.start(Rows.GENERIC + "Null").eval("m")).stream()
            .map(Symja::arguments)
            .toList();
  }

  @Benchmark
  public int genericInJava() {
    return Matrices.pfaffianPolynomial(generic, Options.DEFAULT).termCount();
  }

  @Benchmark
  public int genericInRings() {
    return expandInRings().size();
  }

  /** Returns Rings' polynomial at a[i,j] = i·i + j·j·j + i·j·j mod 7. */
  static String genericAnswerInRings() {
    return expandInRings()
        .evaluate(
            new SkewMatrix<>(14, (i, j) -> at(i + 1, j + 1))
                .entries().stream()
                    .map(cc.redberry.rings.bigint.BigInteger::valueOf)
                    .toArray(cc.redberry.rings.bigint.BigInteger[]::new))
        .toString();
  }

  @Benchmark
  public double onePrimeInJava() {
    for (int i = 0; i < doubles.length; i++) {
      System.arraycopy(
          doubles[i], i, elimination.rowToFill(i, doubles.length), i, doubles.length - i);
    }
    return elimination.pfaffian(modulus, job);
  }

  @Benchmark
  public long onePrimeInRings() {
    return determinantInRings();
  }

  /** Rings has no Pfaffian. Returns the lesser of ±det, from its row echelon form. */
  static long determinantInRings() {
    IntegersZp64 field = new IntegersZp64(PRIME);
    long[][] rows = residues();
    Arrays.stream(rows).forEach(field::modulus);
    LinearSolver.rowEchelonForm(field, rows);
    long product =
        IntStream.range(0, rows.length).mapToLong(i -> rows[i][i]).reduce(1, field::multiply);
    return Math.min(product, PRIME - product);
  }

  private static long[][] residues() {
    long[][] rows = new long[200][200];
    for (int i = 0; i < rows.length; i++) {
      for (int j = i + 1; j < rows.length; j++) {
        long base = (long) i * j + i + 7;
        rows[i][j] = base * base * base % 1_000_003;
        rows[j][i] = -rows[i][j];
      }
    }
    return rows;
  }

  static long at(long i, long j) {
    return (i * i + j * j * j + i * j * j) % 7;
  }

  private static MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> expandInRings() {
    RingsAdapter ring = new RingsAdapter(Job.standard(), Rings.MultivariateRingZ(91));
    AtomicInteger next = new AtomicInteger();
    return ring.pfaffian(new SkewMatrix<>(14, (i, j) -> ring.variable(next.getAndIncrement())));
  }

  private record RingsAdapter(
      Job job,
      MultivariateRing<MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger>> factory)
      implements Ring<MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger>> {
    @Override
    public <T> List<T> map(int count, IntFunction<T> function) {
      return job.map(count, function);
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
