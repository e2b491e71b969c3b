(* The bijective proof, step by step, on the final state of fig:intro-annihilation.
   It writes its pictures to the current folder. *)

model = LatticeWalks[{4, 6, 8, 10}, 6, {1, 1}];
{survivors, pairs} = {{4, 10}, {{2, 8}}};
path[start_, sites_] := MapIndexed[{start + First[#2] - 1, #1} &, sites]
draw[x_, name_] := Print["  wrote ", SpacetimeDiagram[x, "involution-" <> name <> ".svg"], " and ",
  SpacetimeDiagram[x, "involution-" <> name <> ".tex"]]

Print["The figure's performance: particles 2 and 3 annihilate at time 2, at site 6."]
performance = PerformanceData[model, {"Survivors" -> survivors, "Pairs" -> pairs,
  "Paths" -> {path[0, {4, 3, 4, 5, 4, 3, 4}], path[0, {6, 5, 6}], path[0, {8, 7, 6}], path[0, {10, 9, 8, 7, 8, 9, 10}]},
  "Anchors" -> {{{2, 6}, 1}}, "GhostPaths" -> {{path[2, {6, 5, 4, 3, 2}], path[2, {6, 7, 8, 9, 8}]}}}];
draw[performance, "performance"]

casting = Attribution[performance];
Print["Attribution gives the particles the roles ", casting["Roles"], "."]
Print["Rehearsal gives the performance back: ", Rehearse[casting] === performance]
draw[casting, "successful"]

failed = CastingData[model, {"Survivors" -> survivors, "Pairs" -> pairs, "Roles" -> {{1, 2}, 1, {1, 1}, 2},
  "Paths" -> {path[0, {4, 5, 6, 7, 8, 7, 8}], path[0, {6, 5, 4, 3, 2, 3, 4}], path[0, {8, 7, 6, 5, 4, 3, 2}],
    path[0, {10, 11, 10, 9, 10, 11, 10}]}}];
Print["Another candidate casting fails at ", Rehearse[failed], "."]
Print["Its partner has the roles ", Involution[failed]["Roles"], ", and leads back to it: ",
  Involution[Involution[failed]] === failed]
draw[failed, "failed"]

result = VerifyInvolution[model, survivors, pairs];
Print["Of ", result["Castings"], " candidate castings ", result["Failed"], " cancel in pairs and ",
  result["Successful"], " succeed; det M = ", GhostDeterminant[model, survivors, pairs], "."]
Scan[Print["  ", #, ": ", result["Statements"][#]] &, Keys[result["Statements"]]]
