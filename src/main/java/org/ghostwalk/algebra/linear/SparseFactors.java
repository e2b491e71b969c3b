package org.ghostwalk.algebra.linear;

import com.google.common.primitives.ImmutableIntArray;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.algebra.ring.ball.constant.Constants;
import org.ghostwalk.job.Job;

/** Solves a chain's equations in doubles, by EJML's sparse LU for each level. It proves nothing. */
public final class SparseFactors {
  /** The steps of one product in the factorization. */
  public static final double STEPS_A_PRODUCT = 0.15;

  private record Level(
      ImmutableIntArray states, LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> factors) {}

  private final SparseChain chain;
  private final double[] weights;
  private final List<Level> levels = new ArrayList<>();

  /** Factors a chain whose weights are numbers, refusing one that fills in too much. */
  public SparseFactors(SparseChain chain, Job job) {
    this.chain = chain;
    BallRing rough = Constants.ring(job, 2 * Long.SIZE, new Indeterminates());
    this.weights =
        chain.weights().stream().map(rough::valueOf).mapToDouble(Ball::approximately).toArray();
    int[] open = chain.open();
    for (int level : Arrays.stream(open).map(chain::level).distinct().sorted().toArray()) {
      int[] states = Arrays.stream(open).filter(state -> chain.level(state) == level).toArray();
      Dissection dissection = new Dissection(neighbours(states));
      double steps = STEPS_A_PRODUCT * dissection.products();
      // A layer of s states stores some s² entries for its s³ products.
      job.require(steps, 200 * Math.pow(dissection.products(), 2.0 / 3));
      int[] ordered = Arrays.stream(dissection.order()).map(i -> states[i]).toArray();
      LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> factors =
          LinearSolverFactory_DSCC.lu(FillReducing.NONE);
      if (!factors.setA(matrix(ordered))) {
        throw tooSlow();
      }
      levels.add(new Level(ImmutableIntArray.copyOf(ordered), factors));
      job.tick(steps);
    }
  }

  /** Returns the refusal of a chain for which doubles give no right bit. */
  static RefusalException tooSlow() {
    return new RefusalException(
        RefusalException.Kind.UNSUPPORTED,
        "The chain ends too slowly for its digits to be proven from a solve in doubles. Use fewer"
            + " sites or a weaker bias.");
  }

  SparseChain chain() {
    return chain;
  }

  double[] solve(double[] side) {
    double[] solution = new double[side.length];
    for (Level level : levels) {
      int[] states = level.states().toArray();
      DMatrixRMaj known = new DMatrixRMaj(states.length, 1);
      for (int i = 0; i < states.length; i++) {
        SparseChain.Row row = chain.row(states[i]);
        known.data[i] = side[states[i]];
        // The solution is still zero on this level.
        for (int k = 0; k < row.length(); k++) {
          known.data[i] += weights[row.weights().get(k)] * solution[row.targets().get(k)];
        }
      }
      DMatrixRMaj found = new DMatrixRMaj(states.length, 1);
      level.factors().solve(known, found);
      for (int i = 0; i < states.length; i++) {
        solution[states[i]] = found.data[i];
      }
    }
    return solution;
  }

  /** Returns each state's place among some, or −1. */
  private int[] places(int[] states) {
    int[] places = new int[chain.size()];
    Arrays.fill(places, -1);
    for (int i = 0; i < states.length; i++) {
      places[states[i]] = i;
    }
    return places;
  }

  /** Joins two states if either leads to the other. */
  private int[][] neighbours(int[] states) {
    int[] places = places(states);
    IntArrayList[] joined =
        Stream.generate(IntArrayList::new).limit(states.length).toArray(IntArrayList[]::new);
    for (int i = 0; i < states.length; i++) {
      for (int target : chain.row(states[i]).targets().toArray()) {
        if (places[target] >= 0) {
          joined[i].add(places[target]);
          joined[places[target]].add(i);
        }
      }
    }
    return Arrays.stream(joined).map(IntArrayList::toIntArray).toArray(int[][]::new);
  }

  private DMatrixSparseCSC matrix(int[] states) {
    int[] places = places(states);
    int most = Arrays.stream(states).map(state -> chain.row(state).length() + 1).sum();
    DMatrixSparseCSC rows = new DMatrixSparseCSC(states.length, states.length, most);
    for (int i = 0; i < states.length; i++) {
      SparseChain.Row row = chain.row(states[i]);
      int diagonal = rows.nz_length++;
      rows.nz_rows[diagonal] = i;
      for (int k = 0; k < row.length(); k++) {
        int place = places[row.targets().get(k)];
        double weight = place == i ? 0 : weights[row.weights().get(k)];
        rows.nz_values[diagonal] += weight;
        if (place >= 0 && place != i) {
          rows.nz_rows[rows.nz_length] = place;
          rows.nz_values[rows.nz_length++] = -weight;
        }
      }
      rows.col_idx[i + 1] = rows.nz_length;
    }
    return CommonOps_DSCC.transpose(rows, null, null);
  }
}
