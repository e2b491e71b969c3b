(* Loads Ghostwalk into a Symja that has its jar on the class path and its file system enabled:
   Get["symbolic/Ghostwalk.m"]. The functions exist from the next statement on. *)
LoadJavaClass["org.ghostwalk.Ghostwalk"]
Ghostwalk`install[]
