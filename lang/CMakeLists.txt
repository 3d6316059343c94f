mgu_library(lang)
target_link_libraries(mgu_lang PRIVATE taocpp::pegtl Threads::Threads)
