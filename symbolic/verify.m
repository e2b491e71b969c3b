(* Verifies the paper's theorems as identities of polynomials, and proves that a prescribed pair has no formula. *)

walkers[n_, steps_] := LatticeWalks[2 Range[0, n - 1], steps, EdgeWeight -> w]

Print["1. Two walkers take one step from 0 and 2, annihilate at 1, and leave two ghosts there."]
matrix = GhostMatrix[SpacetimeGraph[{{0, 1, a}, {2, 1, b}}, {0, 2}, {1}], {}, {{1, 1}}];
leibniz = PolynomialDet[matrix, Method -> "Reference"];
Print["   The matrix M:      ", matrix]
Print["   Its Leibniz terms: ", leibniz]
Print["   After the tau rule: ", TauReduce[leibniz, {1}], ", which is the weight of the two steps."]

report[title_, model_] := Module[{determinant = VerifyAnnihilation[model], pfaffian = VerifyPfaffian[model]},
  Print["\n", title, ", and every edge has a weight of its own."];
  Print["   Engine: ", determinant["Engine"], ", with ", determinant["Ring"], "."];
  Print["   det M is the weight of each outcome, as found by running the particles: ", determinant["Holds"]];
  Print["     for all ", determinant["FinalStates"], " final states, ", determinant["States"], " of non-zero weight",
    If[KeyExistsQ[determinant, "LeibnizTerms"], "; " <> ToString[determinant["LeibnizTerms"]] <> " Leibniz terms", ""]];
  Print["   The Pfaffian is the weight of total extinction: ", pfaffian["Holds"]];
  Print["     ", pfaffian["Terms"], " terms; engine: ", pfaffian["Engine"]]]

report["2. Four walkers take three steps", walkers[4, 3]]
report["3. Four walkers take five steps", walkers[4, 5]]

Print["\n4. Is the weight of \"walkers 1 and 2 annihilate, 3 survives\" a combination of the six products of path weights?"]
system = PrescribedAnnihilation[LatticeWalks[{0, 2, 4}, 5, {1, 1}], 1, {"Ghost", "Survivor", "Ghost"}];
certificate = system["Certificate"];
Print["   ", Length[system["Weights"]], " equations m.x = b have rank ", system["Rank"], ", and rank ", system["AugmentedRank"], " with b."]
Print["   Certificate c = ", certificate, ": c.m = ", certificate.system["Matrix"], ", but c.b = ", certificate.system["Weights"], "."]
Print["   ", system["Conclusion"]]
