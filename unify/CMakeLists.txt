mgu_library(unify)
target_link_libraries(mgu_unify PRIVATE $<BUILD_INTERFACE:taocpp::pegtl>)
