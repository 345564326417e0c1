(* Prints a model's steps for each range on standard input, in the same form as PrintSteps.java. *)
open Probe__Steps
open Probe__Recorder

let print name numbers = print_string (String.concat " " (name :: List.map Z.to_string numbers) ^ "\n")

let print_step = function
  | Prime p -> print "prime" [p]
  | Round value -> print "round" [value]
  | Cross (x, p) -> print "cross" [x; p]
  | Triple (p, q, k, x) -> print "triple" [p; q; k; x]
  | Link (before, after) -> print "link" [before; after]
  | Cell (array, index, value) -> print ("cell " ^ array) [index; value]
  | Push (stack, slot, value) -> print ("push " ^ stack) [slot; value]
  | Pop (stack, slot, value) -> print ("pop " ^ stack) [slot; value]
  | Segment (start, stop) -> print "segment" [start; stop]
  | Skip p -> print "skip" [p]
  | Roll (length, stop) -> print "roll" [length; stop]
  | Insert x -> print "insert" [x]

let main limit sieve =
  print "limit" [limit];
  try
    while true do
      Scanf.sscanf (read_line ()) "%s %s" (fun start stop ->
        Printf.printf "from %s to %s\n" start stop;
        let probe = new_probe () in
        sieve (Z.of_string start) (Z.of_string stop) probe;
        List.iter print_step (List.rev probe.steps))
    done
  with End_of_file -> ()
