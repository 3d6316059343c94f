open OUnit2
open Search

module Tests (Maker : Dictionary.DictionaryMaker) = struct
  module D =
    Maker
      (Engine.Word)
      (struct
        type t = int

        let format = Format.pp_print_int
      end)

  let find_test name expected key d =
    name >:: fun _ -> assert_equal expected (D.find key d) ~printer:string_of_int ~msg:key

  let all =
    [
      find_test "one" 1 "a" D.(empty |> insert "a" 1);
      ("missing" >:: fun _ -> assert_raises (D.Missing "a") (fun () -> D.find "a" D.empty));
      ("close" >:: fun _ -> assert_equal ~cmp:(cmp_float ~epsilon:0.1) 1. 1.01);
    ]
end

module Tree = Tests (TreeDictionary.Make)

let same_files _ =
  let module S = Set.Make (String) in
  assert_bool "empty" (S.equal S.empty Engine.Files.empty)

let _ = run_test_tt_main ("search" >::: List.flatten [ Tree.all; [ "files" >:: same_files ] ])
