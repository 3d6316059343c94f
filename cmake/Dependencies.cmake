find_package(fmt REQUIRED)
find_package(pegtl REQUIRED)
find_package(Threads REQUIRED)

macro(mgu_find_program_dependencies)
  find_package(CLI11 REQUIRED)
  find_package(nlohmann_json REQUIRED)
endmacro()

macro(mgu_find_test_dependencies)
  find_package(Catch2 REQUIRED)
  find_package(nlohmann_json REQUIRED)
  find_package(Python3 3.10 REQUIRED COMPONENTS Interpreter)
endmacro()
