open Words

let seen = Text.tally (read_line ())
let () = print_int (Counter.count seen ~word:"the")
