module Day = struct
  type input = bool Grid.t

  let parse = Grid.parse ~f:(Fun.negate (Char.equal '#'))

  let solve (grid : input) =
    let seen : Set.Make(Point.T).t = Grid.flood grid Fun.id ~from:(0, 0) in
    Point.Set.cardinal seen * grid.width
end

module Main = Run (Day)

let () = Main.main ~label:{|area|} ()
