open StdLabels

type 'a t = { cells : 'a Point.Map.t; width : int }

let parse ~f lines =
  let row y line = String.to_seqi line |> Seq.map (fun (x, c) -> ((x, y), f c)) in
  let cells = List.mapi lines ~f:row |> List.to_seq |> Seq.concat |> Point.Map.of_seq in
  { cells; width = String.length (List.hd lines) }

let flood ?(limit = max_int) { cells; _ } ~from is_open =
  let distance = Point.Table.create 64 and queue = Queue.create () in
  Queue.add (from, 0) queue;
  while not (Queue.is_empty queue) do
    let p, d = Queue.pop queue in
    if d <= limit && (not (Point.Table.mem distance p)) && Option.fold ~none:false ~some:is_open (Point.Map.find_opt p cells)
    then begin
      Point.Table.add distance p d;
      List.iter (Point.around p) ~f:(fun q -> Queue.push (q, d + 1) queue)
    end
  done;
  Point.(Table.to_seq_keys distance |> Set.of_seq)
