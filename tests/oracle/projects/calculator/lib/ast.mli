type expression = Number of int | Name of string | Add of expression * expression
