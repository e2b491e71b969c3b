package org.ghostwalk.benchmark;

import java.math.BigInteger;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.symja.Symja;

/** The workloads, and each peer's best known route to them. */
final class Rows {
  /**
   * Irregular starts have 1, 2 or 3 sites between them. By Gordon's identity, a skew Toeplitz
   * Pfaffian with first row a is the determinant of half the order that {@code half} builds. The
   * peers get path counts, which are integers. With a bias A is a polynomial in p(p−1), which
   * halves their degrees: {@code biased} writes it so, and calls that variable p. Both are 2 at the
   * check.
   */
  static final String DEFINITIONS =
      """
      sites={%s};
      irregular[n_]:=Take[sites,n];
      tails[a_]:=Join[Table[Total[Take[a,{k,Length[a],2}]],{k,Length[a]}],{0,0}];
      half[a_]:=Module[{s=tails[a],js=Range[Length[a]/2]},Table[s[[Abs[i-js]+2]]-s[[i+js+2]],{i,Length[js]}]];
      pathCounts[x_,t_]:=PairwiseMatrix[LatticeWalks[x,t,{1,1}]];
      biased[x_,t_]:=Table[With[{h=Abs[b-a]/2},If[h==0,0,Sign[b-a]*(-1)^h*Total[Table[h/j*Binomial[2*j,j+h]*Binomial[t,j]*p^j,{j,h,t}]]]],{a,x},{b,x}];
      reduced[x_]:=Mod[Abs[x],%s];
      lawResidue[law_,scale_]:=reduced[Total[Table[Fold[#1*u+#2&,0,Reverse[Values[law]*scale]],{u,0,Length[law]-1}]]];
      """
          .formatted(irregularSites(), Peers.MODULUS);

  static final String GENERIC = "m=Table[Sign[j-i]*a[Min[i,j],Max[i,j]],{i,14},{j,14}];";

  private static final String GENERIC_ANSWER = "Pfaffian[m/.a[i_,j_]:>Mod[i^2+j^3+i*j^2,7]]";
  private static final String HALF = ", determinant of half the order";
  private static final String ROOT = ", √det";

  private Rows() {}

  /**
   * Lists the irregular starts. Symja would take a third of a second for 200, which is not ours.
   */
  private static String irregularSites() {
    StringJoiner sites = new StringJoiner(",");
    int site = 0;
    for (int i = 1; i <= 1000; i++) {
      site += 2 * (1 + BigInteger.valueOf(i).pow(7).mod(BigInteger.valueOf(1009)).intValue() % 3);
      sites.add(Integer.toString(site));
    }
    return sites.toString();
  }

  static List<Row> all() {
    return Stream.of(
            exact(),
            LawRows.all(),
            kernels(),
            numerical(),
            large(),
            reactions(),
            waiting(),
            FateRows.all(),
            SumRows.all(),
            ModeRows.all(),
            SamplingRows.all(),
            changed(),
            others())
        .flatMap(List::stream)
        .toList();
  }

  private static List<Row> exact() {
    return List.of(
        Row.of(
                "regular",
                "400 equally spaced fair walkers, 400 steps, exact",
                "ExtinctionWeight[LatticeWalks[2*Range[400],400]]",
                12)
            .against(
                "reduced[4^80000*r]",
                fflas("half[First[pathCounts[2*Range[400],400]]]", false),
                pari("half[First[pathCounts[2*Range[400],400]]]", false),
                flint("{half[First[pathCounts[2*Range[400],400]]]}", false)),
        Row.of(
                "irregular",
                "200 irregularly spaced, 200 steps, exact",
                "ExtinctionWeight[LatticeWalks[irregular[200],200]]",
                50)
            .against(
                "reduced[4^20000*r]",
                fflas("pathCounts[irregular[200],200]", true),
                pari("pathCounts[irregular[200],200]", true),
                flint("{pathCounts[irregular[200],200]}", true)),
        Row.of(
                "bias-regular",
                "20 equally spaced, 20 steps, in p",
                "ExtinctionWeight[LatticeWalks[2*Range[20],20,p]]",
                800)
            .after("q:=Expand[half[First[biased[2*Range[20],20]]]];")
            .against(
                "reduced[r/.p->2]",
                pari("q", false),
                flint("{Map[CoefficientList[#,p]&,q,{2}]}", false)),
        Row.of(
                "bias-irregular",
                "20 irregularly spaced, 20 steps, in p",
                "ExtinctionWeight[LatticeWalks[irregular[20],20,p]]",
                800)
            .after("q:=Expand[biased[irregular[20],20]];")
            .against(
                "reduced[r/.p->2]",
                pari("q", true),
                flint("{Map[CoefficientList[#,p]&,q,{2}]}", true)));
  }

  private static List<Row> kernels() {
    return List.of(
        Row.of("generic-expression", "generic 14×14, as an expression", "Pfaffian[m]", 150)
            .after(GENERIC)
            .against(
                "r/.a[i_,j_]:>Mod[i^2+j^3+i*j^2,7]",
                new Row.Peer("FORM, trace of γ matrices", symja -> Peers.form())),
        Row.of(
                "generic-packed",
                "generic 14×14, `pfaffianPolynomial`",
                "Kernels.genericInJava",
                100)
            .after(GENERIC)
            .against(
                GENERIC_ANSWER,
                new Row.Peer("FORM, trace of γ matrices", symja -> Peers.form()),
                new Row.Peer(
                    "Rings, our algorithm",
                    symja ->
                        new Peers.Result(
                            Timing.of("Kernels.genericInRings", "", 12).warm(),
                            Kernels.genericAnswerInRings()))),
        Row.of(
                "one-prime",
                "order 200 modulo one prime, one thread",
                "Kernels.onePrimeInJava",
                20_000)
            .after(Kernels.RESIDUES)
            .against(
                "With[{p=%d},With[{d=Mod[Pfaffian[m]^2,p]},Min[d,p-d]]]".formatted(Kernels.PRIME),
                new Row.Peer(
                    "Rings, row echelon form",
                    symja ->
                        new Peers.Result(
                            Timing.of("Kernels.onePrimeInRings", "", 30).warm(),
                            Long.toString(Kernels.determinantInRings())))));
  }

  private static List<Row> numerical() {
    // Arb's matrices are built from A at each of the gaps, which are multiples of one half.
    String brownian =
        "a[n_]:=Prepend[Table[ExtinctionWeight[BrownianMotions[{0,k/2},1],WorkingPrecision->40],{k,n}],0];"
            + "at[x_]:=With[{ahead=a[Last[x]]},With[{gaps=Join[Reverse[-Rest[ahead]],ahead]},Table[gaps[[Length[ahead]+x-y]],{y,x}]]];";
    return List.of(
        Row.of("reals", "500×500 random machine reals, right digits", "Pfaffian[m]", 16)
            .after("SeedRandom[1]; m=RandomReal[{-1,1},{500,500}]; m=m-Transpose[m];")
            .against(
                "r",
                arb("m", true, 96),
                new Row.Peer(
                    "LAPACK, √det in doubles, unproven", symja -> Peers.lapack(symja.eval("m")))),
        Row.of(
                "brownian-regular",
                "500 Brownian particles at 1…500, t = 1, 16 digits",
                "ExtinctionWeight[BrownianMotions[Range[500],1],WorkingPrecision->16]",
                60)
            .after(brownian)
            .against(
                "r",
                arb("at[2*Range[500]]", true, 96),
                arb("half[PadRight[Round[10^80*Take[a[60],{1,61,2}]],500]]/10^80", false, 96)),
        Row.of(
                "brownian-irregular",
                "500 irregularly spaced Brownian particles, 16 digits",
                "ExtinctionWeight[BrownianMotions[irregular[500]/4,1],WorkingPrecision->16]",
                12)
            .after(brownian)
            .against("r", arb("at[irregular[500]/2]", true, 128)));
  }

  private static List<Row> large() {
    return List.of(
        Row.of(
            "large-regular",
            "1,000 equally spaced, 1,000 steps, exact",
            "ExtinctionWeight[LatticeWalks[2*Range[1000],1000]]",
            1),
        Row.of(
            "large-irregular",
            "1,000 irregularly spaced, 100 steps, exact",
            "ExtinctionWeight[LatticeWalks[irregular[1000],100]]",
            1),
        Row.of(
            "large-brownian",
            "1,000 Brownian particles, 16 digits",
            "ExtinctionWeight[BrownianMotions[Range[1000],1],WorkingPrecision->16]",
            4));
  }

  private static List<Row> reactions() {
    return List.of(
        Row.of(
            "correlation",
            "10-point function of the infinite lattice, t = 10, 30 digits",
            "SurvivorCorrelation[ContinuousWalks[All,10],3*Range[10],WorkingPrecision->30]",
            20),
        Row.of(
            "late-series",
            "`LongTimeExpansion`, all of 12 Brownian particles survive",
            "LongTimeExpansion[SurvivorCountLaw[BrownianMotions[Range[12],t]][12],t]",
            2),
        Row.of(
            "late-lattice",
            "count law, 10 walkers, T = 10^12, 20 digits",
            "SurvivorCountLaw[LatticeWalks[2*Range[10],10^12],WorkingPrecision->20]",
            20),
        Row.of(
            "late-continuous",
            "the same for `ContinuousWalks`",
            "SurvivorCountLaw[ContinuousWalks[Range[10],10^12],WorkingPrecision->20]",
            20));
  }

  private static List<Row> waiting() {
    String herman = "MeanWaitingTime[LatticeWalks[%s,Infinity,PeriodicBoundary->%d]%s]";
    String digits = ",WorkingPrecision->16";
    return Stream.of(
            IntStream.of(11, 21, 51, 101, 201)
                .mapToObj(
                    places ->
                        Row.of(
                            "waiting-herman-" + places,
                            "Herman's protocol from a full ring of "
                                + places
                                + " places, 16 digits",
                            herman.formatted("All", 2 * places, digits),
                            1)),
            Stream.of(
                Row.of(
                    "waiting-chain",
                    "the same on 11 places, by the exact chain",
                    herman.formatted("All", 22, ""),
                    1),
                Row.of(
                    "waiting-irregular",
                    "55 irregular tokens on 101 places, 16 digits",
                    herman.formatted("2*Mod[7*Range[55]^3,101]", 202, digits),
                    1),
                Row.of(
                    "waiting-voters",
                    "the voter model's consensus on a ring of 100, 16 digits",
                    "MeanWaitingTime[ContinuousWalks[All,Infinity,PeriodicBoundary->100,AnnihilationProbability->0]"
                        + digits
                        + "]",
                    1),
                Row.of(
                    "waiting-brownian",
                    "the first collision of 6 Brownian particles, 16 digits",
                    "MeanWaitingTime[BrownianMotions[Range[6],Infinity],5" + digits + "]",
                    1)))
        .flatMap(rows -> rows)
        .toList();
  }

  /** The second model is the first one's Brownian motion, so they differ only by the chart. */
  private static List<Row> changed() {
    String call = "SurvivorCorrelation[%s,{%s},WorkingPrecision->16]";
    return List.of(
        Row.of(
            "changed-ornstein",
            "2-point function of 60 Ornstein–Uhlenbeck particles, 16 digits",
            call.formatted("OrnsteinUhlenbeckMotions[Range[60],1,{0,1,1/2}]", "10,12"),
            10),
        Row.of(
            "changed-brownian",
            "the same for their Brownian motions",
            call.formatted("BrownianMotions[Range[60],E-1]", "10*Sqrt[E],12*Sqrt[E]"),
            10));
  }

  private static List<Row> others() {
    return List.of(
        Row.of(
            "ghosts",
            "`GhostDeterminant`, 60 walkers, 60 steps, 5 pairs, p = 1/3",
            "GhostDeterminant[LatticeWalks[2*Range[60],60,1/3],2*Range[50]-10,{{20,30},{50,40},{60,60},{70,90},{100,110}}]",
            4),
        Row.of(
            "verify-exact",
            "`VerifyAnnihilation`, generic edges, 4 walkers, 6 steps",
            "VerifyAnnihilation[LatticeWalks[{0,2,4,6},6,EdgeWeight->w]][\"Holds\"]",
            2),
        Row.of(
            "verify-randomized",
            "the same, 10 steps, randomized",
            "VerifyAnnihilation[LatticeWalks[{0,2,4,6},10,EdgeWeight->w],Method->\"Randomized\"][\"Holds\"]",
            6),
        Row.of(
            "verify-involution",
            "`VerifyInvolution`, 1,527,036 castings",
            "VerifyInvolution[LatticeWalks[{0,2,4,6},7,EdgeWeight->w],{1,5},{{1,5}}][\"Holds\"]",
            1),
        Row.of(
            "identity-star",
            "`VerifyIdentity`, the law of 8 walkers against its product formula",
            "With[{f=SurvivorCountLaw[LatticeWalks[2*Range[8],T]][8]},VerifyIdentity[(f/.T->T+1)/f,Pochhammer[T+9,T+1]/Pochhammer[T+1,T+1]/2^8][\"Holds\"]]",
            2),
        Row.of(
            "identity-schur",
            "the same, Schur's Pfaffian of order 8 against its product",
            "VerifyIdentity[Pfaffian[Table[(x[i]-x[j])/(x[i]+x[j]),{i,8},{j,8}]],Times@@Flatten[Table[(x[i]-x[j])/(x[i]+x[j]),{j,8},{i,j-1}]]][\"Holds\"]",
            1),
        Row.of(
            "closed-form",
            "`ExtinctionWeight`, 8 fair walkers, symbolic T",
            "ExtinctionWeight[LatticeWalks[2*Range[8],T]]",
            100),
        Row.of(
            "law-brownian",
            "count law, 50 Brownian particles, t = 100, 30 digits",
            "SurvivorCountLaw[BrownianMotions[Range[50],100],WorkingPrecision->30]",
            2),
        Row.of(
            "prescribed",
            "`PrescribedAnnihilation`, 4 walkers, 10 steps",
            "PrescribedAnnihilation[LatticeWalks[{0,2,4,6},10],2,{\"Ghost\",\"Survivor\",\"Ghost\",\"Survivor\"}]",
            6),
        Row.of(
                "solve",
                "`RationalSolve`, 300×120, 15-digit entries",
                "RationalSolve[m,Range[300]]",
                4)
            .after("m=Table[PowerMod[i+2,j+60,10^15-11],{i,300},{j,120}];"));
  }

  private static Row.Peer fflas(String matrix, boolean root) {
    return new Row.Peer(
        "FFLAS-FFPACK" + (root ? ROOT : HALF), symja -> Peers.fflas(symja.eval(matrix), root));
  }

  private static Row.Peer pari(String matrix, boolean root) {
    return new Row.Peer(
        "PARI/GP" + (root ? ROOT : HALF), symja -> Peers.pari(symja.eval(matrix), root));
  }

  private static Row.Peer flint(String matrices, boolean root) {
    return new Row.Peer(
        "FLINT" + (root ? ROOT : HALF),
        symja -> Peers.flint(Symja.arguments(symja.eval(matrices)), root));
  }

  private static Row.Peer arb(String matrix, boolean root, int bits) {
    return new Row.Peer(
        "Arb at " + bits + " bits" + (root ? ROOT : HALF),
        symja -> Peers.arb(symja.eval(matrix), root, bits));
  }
}
