module T = struct
  type t = int * int

  let compare = compare
  let equal : t -> t -> bool = ( = )
  let hash = Hashtbl.hash
end

include T
module Set = Set.Make (T)
module Map = Map.Make (T)
module Table = Hashtbl.Make (T)

let ( + ) (a, b) (c, d) = (a + c, b + d)
let around p = List.map (( + ) p) [ (0, 1); (1, 0); (0, -1); (-1, 0) ]
