mgu_library(teach)
target_link_libraries(mgu_teach PRIVATE mgu::infer mgu::lang mgu::unify)
