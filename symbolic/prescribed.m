(* The paper's appendix as a proof: the weight of "particles 1 and 2 annihilate" is no linear
   combination of Karlin-McGregor products. docs/prescribed.md states the argument. *)

walks = LatticeWalks[{0, 2, 4}, 5, {1, 1}];
roles = {"Ghost", "Survivor", "Ghost"};
result = PrescribedAnnihilation[walks, 1, roles];
{matrix, weights, certificate} = Lookup[result, {"Matrix", "Weights", "Certificate"}];

Print["Three walkers from 0, 2, 4 take five steps; 1 and 2 annihilate, and a < y < b."]
Do[Print["  ", i, ". (a,y,b) = ", result["Tuples"][[i]], "  products ", matrix[[i]], "  weight ", weights[[i]]],
  {i, Length[weights]}]
Print["Rank ", result["Rank"], ", augmented rank ", result["AugmentedRank"], ". ", result["Conclusion"]]
Print["Certificate y = ", certificate]
Print["  y.M = ", certificate.matrix, " and y.b = ", certificate.weights]
smallest = SmallestInconsistentSubsystems[matrix, weights];
Print[Length[smallest], " subsystems of ", Length[First[smallest]], " equations are inconsistent, and none smaller:"]
Scan[Print["  ", #] &, smallest]

(* The control. Under the tau rule the pair I < J sends I to b and J to a, with the sign (-1)^(I+J+1),
   and an evolution counts both orders of its ghosts. *)
control = PrescribedAnnihilation[walks, All, roles];
formulaSign[{i_, k_, j_}] := If[j < i, 2*(-1)^(i + j + 1), 0]
signs = formulaSign[Ordering[#]] & /@ Permutations[{1, 2, 3}];
Print["\nWith anonymous ghosts: ", control["Conclusion"]]
Print["  solution ", control["Solution"], "; twice the annihilation formula's signs: ", control["Solution"] === signs]

Print["\nBeyond the paper. G is a ghost and S a survivor, from left to right. Each verdict is for the tuples"]
Print["of non-zero weight, and in brackets for all tuples."]
verdict[r_] := Which[!r["Consistent"], "inconsistent", r["Unique"], "one solution", True, "not unique  "]
cell[model_, m_, order_] := verdict[PrescribedAnnihilation[model, m, order]] <> " (" <>
  verdict[PrescribedAnnihilation[model, m, order, IncludeZeroWeights -> True]] <> ")"
table[n_, steps_] := (
  Print["n = ", n, ", ", steps, " steps; a column for each pair (1,2), (2,3), ..."];
  Do[Print["  ", StringJoin[StringTake[#, 1] & /@ order], "  ",
      StringRiffle[Table[cell[LatticeWalks[2*Range[0, n - 1], steps, {1, 1}], m, order], {m, n - 1}], "  "]],
    {order, Permutations[Join[{"Ghost", "Ghost"}, Table["Survivor", {n - 2}]]]}])
table[3, 7]
table[4, 8]
