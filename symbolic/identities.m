(* Classical results, proven for all times. *)

SetAttributes[holds, HoldAll]
holds[lhs_, rhs_] := VerifyIdentity[lhs, rhs]["Holds"]

(* Stars: p neighbouring walkers never meet, and end anywhere. Guttmann, Owczarek and Viennot count them. *)
star[p_] := holds[SurvivorCountLaw[LatticeWalks[2 Range[p], T, {1, 1}]][p],
  Product[(p + i + j - 1)/(i + j - 1), {i, 1, T}, {j, i, T}]]
Print["Stars of 2 to 6 walkers: ", Map[star, Range[2, 6]]]

(* Watermelons: they are back at their starts after 2n steps. MacMahon's formula counts them, as the
   plane partitions in a box with the sides n, n and p. *)
box[p_] := Times @@ Table[i! (2 n + i)!/(n + i)!^2, {i, 0, p - 1}]
watermelon[p_] := holds[SurvivorWeight[LatticeWalks[2 Range[p], 2 n, {1, 1}], 2 Range[p]], box[p]]
Print["Watermelons of 2 to 4 walkers: ", Map[watermelon, Range[2, 4]]]

(* The paper's biased walk is a sum over the steps at which the gap moves. At p = 1/2 it is the fair walk. *)
biased = SurvivorCountLaw[LatticeWalks[{0, 2}, T, p]][2];
fair = SurvivorCountLaw[LatticeWalks[{0, 2}, T]][2];
Print["The biased walk is the fair one at p = 1/2: ", holds[biased /. p -> 1/2, fair]]
Print["It has a recurrence of the order ", Length[FormRecurrence[biased, T]["Coefficients"]] - 1]

(* The generating function of the chance that two fair walkers are still apart. *)
Print["Their generating function is ", SimplifyForm[Sum[fair z^T, {T, 0, Infinity}]]]

(* Annihilating walkers from every site disappear two at a time, when neighbours meet. *)
everywhere = ContinuousWalks[All, t];
Print["The density obeys its rate equation: ",
  holds[D[SurvivorCorrelation[everywhere, {0}], t], -2 SurvivorCorrelation[everywhere, {0, 1}]]]

(* The chance that four Brownian particles all annihilate, as a function of their starts. *)
u = ExtinctionWeight[BrownianMotions[{a, b, c, d}, t]];
Print["Brownian extinction obeys the heat equation: ",
  holds[D[u, t], (D[u, a, a] + D[u, b, b] + D[u, c, c] + D[u, d, d])/2]]
