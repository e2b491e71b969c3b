(* Classical results, proven for all times. *)

holds[lhs_, rhs_] := VerifyIdentity[lhs, rhs]["Holds"]

(* Stars: p neighbouring walkers never meet, and end anywhere. Guttmann, Owczarek and Viennot count them
   as the product of (p+i+j-1)/(i+j-1) over 1 <= i <= j <= T. Its value at T = 0 and its ratio fix it. *)
star[p_] := With[{f = SurvivorCountLaw[LatticeWalks[2 Range[p], T]][p]},
  holds[{f /. T -> 0, (f /. T -> T + 1)/f}, {1, Pochhammer[p + T + 1, T + 1]/Pochhammer[T + 1, T + 1]/2^p}]]
Print["Stars of 2 to 6 walkers: ", Map[star, Range[2, 6]]]

(* Watermelons: they are back at their starts after 2n steps. MacMahon's formula counts them, as the
   plane partitions in a box with the sides n, n and p. *)
box[p_] := Times @@ Table[i! (2 n + i)!/(n + i)!^2, {i, 0, p - 1}]
watermelon[p_] := holds[SurvivorWeight[LatticeWalks[2 Range[p], 2 n, {1, 1}], 2 Range[p]], box[p]]
Print["Watermelons of 2 to 4 walkers: ", Map[watermelon, Range[2, 4]]]

(* Annihilating walkers from every site disappear two at a time, when neighbours meet. *)
everywhere = ContinuousWalks[All, t];
Print["The density obeys its rate equation: ",
  holds[D[SurvivorCorrelation[everywhere, {0}], t], -2 SurvivorCorrelation[everywhere, {0, 1}]]]

(* The chance that four Brownian particles all annihilate, as a function of their starts. *)
u = ExtinctionWeight[BrownianMotions[{a, b, c, d}, t]];
Print["Brownian extinction obeys the heat equation: ",
  holds[D[u, t], (D[u, a, a] + D[u, b, b] + D[u, c, c] + D[u, d, d])/2]]
