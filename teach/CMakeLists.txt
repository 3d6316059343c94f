mgu_library(teach SECOND_UNIT check derive explain methods)
target_link_libraries(mgu_teach PRIVATE mgu::infer mgu::lang mgu::unify)
