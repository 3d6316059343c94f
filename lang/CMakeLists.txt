mgu_library(lang)
target_link_libraries(mgu_lang PRIVATE $<BUILD_INTERFACE:taocpp::pegtl> Threads::Threads)
