(* A signature hides how a queue is stored. *)

module type QUEUE = sig
  type 'a t
  exception Empty
  val empty : 'a t
  val push : 'a -> 'a t -> 'a t
  val pop : 'a t -> 'a * 'a t
end

module Two_lists : QUEUE = struct
  type 'a t = { front : 'a list; back : 'a list }
  exception Empty

  let empty = { front = []; back = [] }
  let push x queue = { queue with back = x :: queue.back }

  let rec pop = function
    | { front = []; back = [] } -> raise Empty
    | { front = []; back } -> pop { front = List.rev back; back = [] }
    | { front = x :: front; back } -> (x, { front; back })
end

let of_list items = List.fold_left (fun queue x -> Two_lists.push x queue) Two_lists.empty items
let first items = fst (Two_lists.pop (of_list items))
