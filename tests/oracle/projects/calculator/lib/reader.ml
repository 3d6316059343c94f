let parse text =
  let buffer = Lexing.from_string ~with_positions:true text in
  try Ok (Parser.program Lexer.token buffer) with Parsing.Parse_error -> Error buffer.lex_curr_p
