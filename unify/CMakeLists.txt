mgu_library(unify)
target_link_libraries(mgu_unify PRIVATE taocpp::pegtl)
