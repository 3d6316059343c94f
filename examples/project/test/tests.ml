open OUnit2
open Words

let twice _ = assert_equal ~printer:string_of_int 2 (Counter.count (Text.tally "a b a") ~word:"a")
let () = run_test_tt_main ("words" >::: [ "twice" >:: twice ])
