rule token = parse
  | ' ' { token lexbuf }
  | ['0'-'9']+ as n { Parser.NUMBER (int_of_string n) }
  | ['a'-'z']+ as x { Parser.NAME x }
  | '+' { Parser.PLUS }
  | eof { Parser.EOF }
