%token <int> NUMBER
%token <string> NAME
%token PLUS EOF
%left PLUS
%start program
%type <Ast.expression> program
%%
program: sum EOF { $1 };
sum: NUMBER { Ast.Number $1 } | NAME { Ast.Name $1 } | sum PLUS sum { Ast.Add ($1, $3) };
