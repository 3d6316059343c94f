val parse : string -> (Ast.expression, Lexing.position) result
