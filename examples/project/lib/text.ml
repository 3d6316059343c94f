let words text = String.split_on_char ' ' text |> List.filter (( <> ) "")
let tally text = List.fold_left Counter.add Counter.empty (words text)
