find_package(fmt REQUIRED)
find_package(pegtl REQUIRED)
find_package(Threads REQUIRED)
