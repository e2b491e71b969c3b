package org.ghostwalk.algebra.ring.polynomial;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ghostwalk.algebra.ring.modular.InterpolationGrid;
import org.ghostwalk.algebra.ring.modular.Modulus;
import org.ghostwalk.algebra.ring.modular.MomentLift;
import org.ghostwalk.algebra.ring.modular.SkewShape;
import org.ghostwalk.algebra.ring.modular.Workspace;
import org.ghostwalk.job.Job;

/**
 * The coefficients of a Pfaffian modulo primes. It runs a kernel over the grid, and interpolates.
 */
final class PfaffianImages {
  /** Takes Pfaffians on the grid. */
  interface Kernel {
    /** Returns how many points one run serves. */
    int points();

    /** Estimates the steps of one run. */
    double steps();

    Run modulo(Modulus modulus);

    /** Returns a quicker way to the integers, for a count law whose entries are numbers. */
    default Optional<MomentLift> lift() {
      return Optional.empty();
    }
  }

  /** A kernel modulo one prime. */
  interface Run {
    /** Returns the results at the points of one run, from its first on. */
    double[] from(int point, Workspace workspace);
  }

  private static final int POINTS_PER_TASK = 256;

  private final Job job;
  private final InterpolationGrid grid;
  final Kernel kernel;

  /** Whether the kernel gives coefficients along the first axis, and not values. */
  private final boolean isPencil;

  PfaffianImages(Job job, IntegerMatrix matrix, SkewShape shape, PfaffianAxes axes) {
    this.job = job;
    this.grid = axes.grid();
    this.isPencil = axes.line() > 1;
    this.kernel =
        isPencil ? new PencilKernel(job, matrix, axes) : new PointKernel(job, matrix, shape, grid);
  }

  /** Returns the coefficients for each prime, and records so many steps for each as it goes. */
  List<int[]> modulo(List<Modulus> moduli, double steps) {
    double stepsPerRun = steps / grid.points() * kernel.points();
    ThreadLocal<Workspace> workspaces = ThreadLocal.withInitial(Workspace::new);
    try {
      return job.map(moduli.size(), i -> image(moduli.get(i), workspaces, stepsPerRun));
    } finally {
      workspaces.remove();
    }
  }

  /** Returns the Pfaffian's coefficients modulo a prime. */
  private int[] image(Modulus modulus, ThreadLocal<Workspace> workspaces, double stepsPerRun) {
    Run run = kernel.modulo(modulus);
    double[] values = new double[grid.points()];
    int perRun = kernel.points();
    int perTask = perRun * Math.max(1, POINTS_PER_TASK / perRun);
    job.map(
        (values.length - 1) / perTask + 1,
        task -> {
          int end = Math.min(values.length, (task + 1) * perTask);
          for (int point = task * perTask; point < end; point += perRun) {
            System.arraycopy(run.from(point, workspaces.get()), 0, values, point, perRun);
            job.tick(stepsPerRun);
          }
          return task;
        });
    grid.interpolate(values, isPencil ? 1 : 0, modulus, job);
    int[] image = new int[values.length];
    Arrays.setAll(image, point -> (int) values[point]);
    return image;
  }
}
