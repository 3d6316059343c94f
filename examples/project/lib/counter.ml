module Table = Map.Make (String)

type t = int Table.t

let empty = Table.empty
let count table ~word = Option.value (Table.find_opt word table) ~default:0
let add table word = Table.add word (count table ~word + 1) table
