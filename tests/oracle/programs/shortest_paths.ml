(* Dijkstra's algorithm over a binary heap, and breadth-first search. *)

module Heap = struct
  type 'a t = { mutable size : int; mutable cells : (float * 'a) array }

  let create () = { size = 0; cells = [||] }
  let is_empty h = h.size = 0

  let swap h i j =
    let saved = h.cells.(i) in
    h.cells.(i) <- h.cells.(j);
    h.cells.(j) <- saved

  let push h priority x =
    if h.size = Array.length h.cells then
      h.cells <- Array.append h.cells (Array.make (h.size + 1) (priority, x));
    h.cells.(h.size) <- priority, x;
    let i = ref h.size in
    while !i > 0 && fst h.cells.(!i) < fst h.cells.((!i - 1) / 2) do
      swap h !i ((!i - 1) / 2);
      i := (!i - 1) / 2
    done;
    h.size <- h.size + 1

  let pop h =
    let top = h.cells.(0) in
    h.size <- h.size - 1;
    swap h 0 h.size;
    let rec sink i =
      let best j k = if k < h.size && fst h.cells.(k) < fst h.cells.(j) then k else j in
      let j = best (best i (2 * i + 1)) (2 * i + 2) in
      if j <> i then (swap h i j; sink j)
    in
    sink 0; top
end

type 'v graph = ('v, ('v * float) list) Hashtbl.t

let neighbours (g : 'v graph) v = Hashtbl.find_opt g v |> function None -> [] | Some l -> l

let of_edges edges : _ graph =
  let g = Hashtbl.create 16 in
  edges |> List.iter (fun (a, b, w) -> Hashtbl.replace g a ((b, w) :: neighbours g a));
  g

let dijkstra g source =
  let settled = Hashtbl.create 16 and frontier = Heap.create () in
  Heap.push frontier 0. source;
  while not (Heap.is_empty frontier) do
    let d, v = Heap.pop frontier in
    if not @@ Hashtbl.mem settled v then begin
      Hashtbl.add settled v d;
      List.iter (fun (u, w) -> Heap.push frontier (d +. w) u) (neighbours g v)
    end
  done;
  settled

let route next start goal =
  let exception Arrived of int in
  let queue = Queue.create () and seen = ref [ start ] in
  Queue.add (start, 0) queue;
  try
    while true do
      let v, steps = Queue.take queue in
      if v = goal then raise_notrace (Arrived steps);
      next v |> List.iter begin fun u ->
        if not (List.mem u !seen) then (seen := u :: !seen; Queue.add (u, steps + 1) queue)
      end
    done;
    None
  with
  | Arrived steps -> Some steps
  | Queue.Empty -> None

let pending h = h.Heap.size
let towns = of_edges [ "Ash", "Elm", 2.5; "Elm", "Oak", 1e1 ]
let () = Hashtbl.iter (Printf.printf "%-10s %6.2f\n") (dijkstra towns "Ash")
