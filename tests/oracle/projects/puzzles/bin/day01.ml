let ways = memo (fun ways n -> if n < 2 then 1 else ways (n - 1) + ways (n - 2))

let pair line =
  let* i = String.index_opt line ' ' in
  let+ a = int_of_string_opt (String.sub line 0 i) and+ b = Scanf.sscanf line "%_d %d" Option.some in
  (a, b)

include Run (struct
  type input = (int * int) list

  let parse = List.filter_map pair
  let solve l = List.(sum (map (fst >> ways) l) + count ~f:(fun (a, b) -> a < b) l)
end)

let () = main ()
